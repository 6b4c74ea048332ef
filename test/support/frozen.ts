import { readFileSync } from 'node:fs';

/** What a release stored, which every later one must open whole. Never edit one: add another. */
export const frozen = (name) => readFileSync(new URL(`../fixtures/frozen/${name}`, import.meta.url), 'utf8');
