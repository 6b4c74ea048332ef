import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MODES } from '../../src/markup/modes';
import { withoutNote } from '../../src/markup/notes';
import { completeProject } from '../../src/project/complete';
import { needsReview, removeLocale, wordingOf } from '../../src/project/languages/translations';
import { emptyProject } from '../../src/project/project';
import { Table } from '../../src/project/table';
import { anyAddress } from '../storage/projects';
import { awkwardText } from '../support/awkwardText';
import { CRATE, projectOf, textsOf } from '../support/projects';
import { exported, merge, open, poolsIn, read } from './support';

const RUNS = { numRuns: Number(process.env.LINEPOOL_FUZZ_RUNS ?? 200) };
const PITFALLS = [
  'It reads "C:\\new\\tmp" >_< 100% #1',
  '[sighs] Fine.',
  'That is [i]not[/i] cheese.',
  'A crab 🦀',
  '𠮷田の鍵',
  'مرحبا\nHello',
];
const SHEET_TRAPS = [
  '=1+1',
  "'-x",
  '007',
  '1,5',
  '#REF!',
  '_x0041_',
  'total',
  '-',
  'a;b',
  '"',
  '<&amp;>',
  'text',
];

/** The editor keeps no carriage return in a line. */
const anyLine = fc
  .oneof(awkwardText, fc.string({ unit: 'grapheme' }), fc.constantFrom(...PITFALLS, ...SHEET_TRAPS))
  .map((text) => text.replaceAll('\r', ''));
const anyWords = anyLine.map((text) => text.trim()).filter((text) => wordingOf(text) !== '');

const anyPool = fc.record(
  {
    mode: fc.constantFrom(...MODES),
    speaker: fc.constantFrom('Mara', 'System'),
    walk: fc.constant(true),
    lines: fc.array(fc.tuple(anyLine, fc.option(anyWords), fc.option(anyWords)), { maxLength: 4 }),
  },
  { requiredKeys: ['mode', 'lines'] },
);

const anyProject = fc
  .tuple(
    fc.array(fc.tuple(anyAddress, anyPool), { maxLength: 5 }),
    anyWords,
    fc.oneof(anyLine, fc.integer(), fc.boolean()),
  )
  .map(([pools, title, value]) => {
    let count = 0;
    const lineOf = ([text, french, earlier]) => ({
      id: `${count++}`,
      text,
      ...(french &&
        wordingOf(text) && {
          translations: [{ locale: 'fr', text: french, source: wordingOf(earlier ?? text) }],
        }),
    });
    return completeProject({
      ...emptyProject('Test'),
      locales: ['fr'],
      objects: Table.of([['characters/Mara', { title }]]),
      variables: Table.of([['coins', value]]),
      pools: Table.of(pools.map(([address, pool]) => [address, { ...pool, lines: pool.lines.map(lineOf) }])),
    });
  });

const translationsIn = (project) =>
  project.pools
    .values()
    .flatMap(({ lines }) => lines)
    .map(({ id, text, translations = [] }) => [
      id,
      translations.map((each) => [each.text, needsReview(each, text)]),
    ]);

it.each(['csv', 'xlsx'])('any project comes back from %s unchanged, ids and all', (format) =>
  fc.assert(
    fc.asyncProperty(anyProject, async (project) => {
      const content = await exported(project, format);
      const { project: back } = await open(`Test.${format}`, content);
      const settings = (each) => [...each.pools].map(([address, { lines: _, ...pool }]) => [address, pool]);
      expect(poolsIn(back)).toEqual(poolsIn(project));
      expect(settings(back)).toEqual(settings(project));
      expect(translationsIn(back)).toEqual(translationsIn(project));
      expect([...back.objects, ...back.variables]).toEqual([...project.objects, ...project.variables]);
      expect((await merge(project, `Test.${format}`, content)).changes).toEqual([]);
    }),
    RUNS,
  ),
);

it.each(['po', 'csv', 'xlsx'])('translations come back from %s, with their marks for review', (format) =>
  fc.assert(
    fc.asyncProperty(anyProject, async (project) => {
      const content = await exported(project, format, { locale: 'fr' });
      const { project: back } = await merge(removeLocale('fr')(project), `fr.${format}`, content);
      expect(translationsIn(back)).toEqual(translationsIn(project));
      expect((await merge(project, `fr.${format}`, content)).changes).toEqual([]);
    }),
    RUNS,
  ),
);

it('any lines come back from GDScript, without their notes', () =>
  fc.assert(
    fc.asyncProperty(fc.array(anyWords, { minLength: 1, maxLength: 4 }), async (lines) => {
      const script = await exported(projectOf({ [CRATE]: { lines } }), 'gdscript');
      expect(await read('lines.gd', script)).toEqual({ [CRATE]: ['next', ...lines.map(withoutNote)] });
    }),
    RUNS,
  ));

it('any lines come back from plain text', () =>
  fc.assert(
    fc.asyncProperty(fc.array(anyWords, { minLength: 1, maxLength: 4 }), async (texts) => {
      const lines = texts.map((text) => `So ${text.replace(/\s+/g, ' ').normalize()}`);
      const { project } = await open('lines.txt', lines.join('\n'), { pool: CRATE });
      expect(textsOf(project, CRATE)).toEqual(lines);
    }),
    RUNS,
  ));

it.each(['json', 'gdscript', 'csv', 'xlsx'])(
  'backslashes, brackets, emoji and Arabic survive %s',
  async (format) => {
    const content = await exported(projectOf({ [CRATE]: { lines: PITFALLS } }), format);
    const { project } = await open(`lines.${format === 'gdscript' ? 'gd' : format}`, content);
    expect(textsOf(project, CRATE)).toEqual(PITFALLS);
  },
);
