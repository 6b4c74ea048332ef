import { readdirSync } from 'node:fs';

/** Every page of the manual, from the repository's root. */
export const MANUAL = [
  'README.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
];
