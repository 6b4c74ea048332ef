import { config } from 'zod';

// The page's security policy forbids the code that zod would otherwise generate, and reports even its trial.
config({ jitless: true });

export * from 'zod';
