import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';
import { MANUAL } from './support/manual';

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^ *```.*?^ *```$/gms, '');

/** As GitHub makes them from headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const links = MANUAL.flatMap((page) =>
  [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
  ].map(([, path, anchor]) => ({ page, file: path ? posix.join(posix.dirname(page), path) : page, anchor })),
);

it('every link, anchor and picture in the manual leads somewhere', () => {
  expect(links.some(({ anchor }) => anchor)).toBe(true);
  expect(
    links.filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor))),
  ).toEqual([]);
});

it('the README links to every page', () => {
  const linked = links.filter(({ page }) => page === 'README.md').map(({ file }) => file);
  expect(MANUAL.filter((page) => !linked.includes(page))).toEqual(['README.md']);
});

it('every picture is shown', () => {
  const pictures = readdirSync('docs/images').map((name) => `docs/images/${name}`);
  expect(pictures.filter((picture) => !links.some(({ file }) => file === picture))).toEqual([]);
});
