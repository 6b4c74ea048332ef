import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.LINEPOOL_SEED ?? 20) });
