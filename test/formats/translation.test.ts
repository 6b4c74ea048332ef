import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readCsv } from '../../src/formats/sheets/csv';
import { measureProgress } from '../../src/formats/translation/progress';
import { finish } from '../../src/playback/work';
import { needsReview } from '../../src/project/languages/translations';
import { scratchFolder } from '../support/cli';
import { clickInGodot } from '../support/godot';
import { CRATE, projectOf } from '../support/projects';
import { caseFile, exported, merge, open, openCase, reworded, translated, withLines } from './support';

const FRENCH = { locale: 'fr' };
const source = projectOf({
  [CRATE]: {
    lines: ['A key.', '(sad): It reads "C:\\new".\nGull: 100% 🦀 #note Slowly.', 'Enough. #if $tired'],
  },
});
const french = translated(source, CRATE, ['Une clé.', '(sad): On lit « C:\\new ».\nGull: 100 %']);
const frenchIn = (project) =>
  project.pools
    .get(CRATE)
    .lines.map(({ text, translations: [first] = [] }) =>
      first && needsReview(first, text) ? `${first.text} (review)` : first?.text,
    );
const rowsOf = (csv) => readCsv(csv.slice(1).replaceAll('\r', '').trim()).rows;
const gettext = (program, ...args) => execFileSync(program, args, { stdio: 'pipe' });

it('French that is filled in is kept when a line is added, with one new blank row', async () => {
  const blank = await exported(projectOf({ [CRATE]: { lines: ['One.', 'Two.'] } }), 'csv', FRENCH);
  const filled = blank.replace('One.,', 'One.,Un.').replace('Two.,', 'Two.,Deux.');
  const { project } = await merge(projectOf({ [CRATE]: { lines: ['One.', 'Two.'] } }), 'fr.csv', filled);
  const longer = withLines(project, CRATE, (lines) => lines.toSpliced(1, 0, { id: 'new', text: 'Half.' }));
  expect(rowsOf(await exported(longer, 'csv', FRENCH)).map((row) => row.slice(2, 4))).toEqual([
    ['source', 'translation (fr)'],
    ['One.', 'Un.'],
    ['Half.', ''],
    ['Two.', 'Deux.'],
  ]);
});

it('a translator is given the context and the note, and no tags', async () => {
  const project = projectOf({
    [CRATE]: { speaker: 'Gull', lines: ['Mine.', 'Enough. #if $tired #note Slowly.'] },
  });
  const context = 'Pier › Crate · Click, said by Gull, line 2 of 2, if $tired';
  expect(rowsOf(await exported(project, 'csv', FRENCH))[2].slice(1, 5)).toEqual([
    context,
    'Enough.',
    '',
    'Slowly.',
  ]);
  expect(await exported(project, 'po', FRENCH)).toContain(`#. ${context}\n#. Note: Slowly.\n`);
});

describe.each(['po', 'csv', 'xlsx'])('a %s file that comes back', (format) => {
  const back = async (from, into) => merge(into, `fr.${format}`, await exported(from, format, FRENCH));

  it('takes nothing away with its blanks', async () => {
    expect((await back(source, french)).project).toBe(french);
  });

  it('is marked for review where the source changed while it was away', async () => {
    const { project } = await back(french, reworded(source, CRATE, 0, 'A rusty key.'));
    expect(frenchIn(project)[0]).toBe('Une clé. (review)');
  });

  it('does not replace a translation of the newer source', async () => {
    const newer = translated(reworded(source, CRATE, 0, 'A rusty key.'), CRATE, ['Une clé rouillée.']);
    const { project, notes } = await back(french, newer);
    expect(frenchIn(project)[0]).toBe('Une clé rouillée.');
    expect(notes).toEqual([expect.stringContaining('“Une clé.”')]);
  });

  it('names the translations of lines that have gone', async () => {
    const { notes } = await back(
      french,
      withLines(source, CRATE, (lines) => lines.slice(1)),
    );
    expect(notes).toEqual([expect.stringMatching(/no such line: “Une clé\.”/)]);
  });

  it('is not a project by itself', async () => {
    await expect(open(`fr.${format}`, await exported(french, format, FRENCH))).rejects.toThrow(
      'only translations',
    );
  });
});

it('a translator’s sheet may come back in Windows-1252, or with full-width brackets', async () => {
  const one = projectOf({ [CRATE]: { lines: ['A key.'] } });
  const csv = (await exported(translated(one, CRATE, ['Une clé.']), 'csv', FRENCH)).slice(1);
  for (const saved of [Buffer.from(csv.replace('›', '\x9b'), 'latin1'), csv.replace('(fr)', '（fr）')])
    expect(frenchIn((await merge(one, 'a.csv', saved)).project)).toEqual(['Une clé.']);
});

it('a PO entry is reviewed by taking its fuzzy mark off', async () => {
  const stale = reworded(french, CRATE, 0, 'A rusty key.');
  const po = await exported(stale, 'po', FRENCH);
  expect(po).toContain('#, fuzzy\n#| msgid "A key."');
  expect(frenchIn((await merge(stale, 'fr.po', po.replace('#, fuzzy\n', ''))).project)[0]).toBe('Une clé.');
});

it('a PO file that names no language asks for one', async () => {
  const po = (await exported(source, 'po')).replace('"A key."\nmsgstr ""', '"A key."\nmsgstr "Une clé."');
  await expect(merge(source, 'a.po', po)).rejects.toMatchObject({ option: 'locale' });
  expect(frenchIn((await merge(source, 'a.po', po, FRENCH)).project)[0]).toBe('Une clé.');
});

it('a PO file that is cut off is refused by line', async () => {
  const po = await exported(french, 'po', FRENCH);
  await expect(merge(source, 'fr.po', po.slice(0, po.indexOf('clé')))).rejects.toThrow(
    /^Line \d+: .*cut off/,
  );
});

describe('gettext', () => {
  it('accepts our PO, whatever a line holds', async () => {
    const lines = ['Same.', 'Same.', 'Tab\there', 'Bell\x07 \x04 \0 end', '%s %d', 'Ends in \\'];
    const odd = translated(projectOf({ [CRATE]: { lines } }), CRATE, [
      '\nPareil.\n',
      'Pareil.',
      ...lines.slice(2),
    ]);
    for (const project of [odd, reworded(french, CRATE, 0, 'A rusty key.')]) {
      const folder = scratchFolder({ 'fr.po': await exported(project, 'po', FRENCH) });
      gettext('msgfmt', '--check', '-o', join(folder, 'fr.mo'), join(folder, 'fr.po'));
    }
  });

  it('writes it again, wrapped and in another charset, and we read that', async () => {
    const plain = translated(projectOf({ [CRATE]: { lines: ['A key.'] } }), CRATE, [
      'Une clé très rouillée. '.repeat(9).trim(),
    ]);
    const po = (await exported(plain, 'po', FRENCH)).replace(/^#\..*\n/gm, '');
    const again = gettext(
      'msgconv',
      '--to-code=ISO-8859-15',
      '--width=40',
      join(scratchFolder({ 'fr.po': po }), 'fr.po'),
    );
    const { project } = await merge(projectOf({ [CRATE]: { lines: ['A key.'] } }), 'fr.po', again);
    expect(frenchIn(project)).toEqual(frenchIn(plain));
  });
});

it('a line that came back in a PO file plays in Godot, and one that did not is the source', async () => {
  const po = await exported(translated(source, CRATE, ['Mara(happy): Une {clé|clé}.']), 'po', FRENCH);
  const { project } = await merge(source, 'fr.po', po);
  const [first, second] = await clickInGodot(await exported(project, 'json'), [CRATE, CRATE], {
    locale: 'fr_CA',
  });
  expect(first).toEqual([{ speaker: 'Mara', emotion: 'happy', seconds: null, text: 'Une clé.' }]);
  expect(second[0].text).toBe('It reads "C:\\new".');
});

it('progress that is brought up to date equals a fresh count', () => {
  const stale = reworded(french, CRATE, 0, 'A rusty key.');
  const updated = finish(measureProgress(stale.pools, finish(measureProgress(french.pools))));
  expect(updated).toMatchObject({ lines: 3, languages: new Map([['fr', { done: 1, toReview: 1 }]]) });
  expect(updated).toEqual(finish(measureProgress(stale.pools)));
});

describe('one source text in two contexts', () => {
  const french = (project) => project.pools.values().map(({ lines }) => lines[0].translations?.[0].text);
  const PO = String(caseFile('two-contexts.po'));

  it('goes by the object that each context names', async () => {
    const { project, notes } = await merge((await openCase('context-base.csv')).project, 'fr.po', PO);
    expect(project.pools.keys()).toEqual(['rooms/Main/props/Door:click', 'rooms/Main/props/Kettle:click']);
    expect([french(project), notes]).toEqual([['Ouvert.', 'Ouverte.'], []]);
  });

  it('is left out, with the true cause, when they name none', async () => {
    const po = PO.replace('"kettle"', '"feminine"').replace('"door"', '"masculine"');
    const { project, notes } = await merge((await openCase('context-base.csv')).project, 'fr.po', po);
    expect(french(project)).toEqual([undefined, undefined]);
    expect(notes).toEqual([expect.stringMatching(/contexts do not name an object.*“feminine”.*“masculine”/)]);
  });
});

it('a game’s own PO file finds lines by their keys', async () => {
  const po = 'msgid ""\nmsgstr "Language: fr\\n"\n\nmsgid "KETTLE_LOOK_2"\nmsgstr "Elle siffle."\n';
  const [, line] = (
    await merge((await openCase('godot-keys.csv')).project, 'fr.po', po)
  ).project.pools.values()[0].lines;
  expect(line.translations.at(-1)).toEqual({ locale: 'fr', text: 'Elle siffle.', source: line.text });
});

it('a phrase on many doors is translated once', async () => {
  const { project } = await openCase('shared-phrase.csv');
  expect(rowsOf(await exported(project, 'csv', FRENCH)).map((row) => row[2])).toEqual([
    'source',
    'It is locked.',
  ]);
  expect(finish(measureProgress(project.pools)).lines).toBe(1);
});
