import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { readProjectFile } from '../../src/formats/projectFile';
import { voiceScript } from '../../src/formats/voice/script';
import { checkProject } from '../../src/project/check';
import { Checker } from '../../src/project/check/checker';
import { renameUses } from '../../src/project/edits/renameUses';
import { mergeProjects } from '../../src/project/merge';
import {
  chooseTake,
  markTake,
  nameOfTarget,
  noteSent,
  removeTake,
  reuseTake,
} from '../../src/project/voice/edits';
import { voicesOf, withVoice } from '../../src/project/voice/heard';
import { keepNames } from '../../src/project/voice/keepNames';
import { chosenTake } from '../../src/project/voice/recording';
import { exported, open, reworded, translated, withLines } from '../formats/support';
import { frozen } from '../support/frozen';
import { CRATE, sessionOf } from '../support/projects';
import { handIn, namesOf, recorded, rowsOf, saying, statusesOf } from './support';

const changed = (project, text) => reworded(project, CRATE, 0, text);
const stale = (project) => checkProject(project).filter(({ code }) => code === 'stale-recording');
function voices(project, locale = '') {
  const click = Object.assign(sessionOf(project), { locale }).click(CRATE);
  return click.said.map((said) => withVoice(project, said, click.lineId, locale).voice);
}
const wordsFor = async (project, names) =>
  Object.fromEntries(
    (await handIn(project, names)).takes.map(({ take, target }) => [take.from, target.words]),
  );

describe('a name', () => {
  it('is the speaker and the id, for a line of one bubble and one wording', () => {
    expect(namesOf(saying('One.', 'Gull: Two.'))).toEqual({ 'One.': 'mara_a1', 'Two.': 'gull_a2' });
  });

  it.each([
    ['{red|blue}', '{green|red|blue}'],
    ['{red|blue}', '{blue|red}'],
    ['One.', 'One.\nTwo.'],
    ['One.\nTwo.', 'One.\nAnd a half.\nTwo.'],
    ['One.', 'Gull: Zero.\nOne.'],
    ['One.\nTwo.', '[i]One.[/i]\nMara(sad)[2]: Two.'],
  ])('stays with no memory at all, from %j to %j', (before, after) => {
    expect(namesOf(saying(after))).toMatchObject(namesOf(saying(before)));
  });

  const grown = fc.array(fc.tuple(fc.boolean(), fc.nat(), fc.nat()), { minLength: 1, maxLength: 7 });
  it.each([
    [
      'takes have come in',
      async (before, after) => ({ ...after, recordings: (await recorded(before)).recordings }),
    ],
    [
      'a script has gone out',
      (before, after) => ({
        ...after,
        recordings: noteSent(rowsOf(before).map(({ clip }) => clip))(before).recordings,
      }),
    ],
    ['a file is merged in', keepNames],
  ])('never moves or changes meaning as options and bubbles are added, when %s', async (_, carry) => {
    const property = fc.asyncProperty(grown, async (steps) => {
      const bubbles = [['word']];
      let project = saying('word');
      for (const [index, [isBubble, where, place]] of steps.entries()) {
        const options = bubbles[where % bubbles.length];
        if (isBubble) bubbles.splice(where % (bubbles.length + 1), 0, [`word${index}`]);
        else options.splice(place % (options.length + 1), 0, `word${index}`);
        const text = bubbles.map((each) => (each.length > 1 ? `{${each.join('|')}}` : each[0])).join('\n');
        const before = namesOf(project);
        project = await carry(project, changed(project, text));
        expect(namesOf(project)).toMatchObject(before);
        expect(new Set(Object.values(namesOf(project))).size).toBe(index + 2);
      }
    });
    await fc.assert(property, { numRuns: 40 });
  });

  it('is held by a merged file only where it would move', () => {
    const before = saying('One.');
    for (const text of ['Uno.', 'One.\nTwo.'])
      expect(keepNames(before, changed(before, text)).recordings.size).toBe(0);
  });

  it('follows a character who is renamed', async () => {
    const project = renameUses(await recorded(saying('Gull: Mine.')), 'speaker', 'Gull', 'Tern');
    const renamed = {
      ...project,
      objects: project.objects.without('characters/Gull').with('characters/Tern', {}),
    };
    expect(voices(renamed)).toEqual(['gull_a1.wav']);
  });
});

describe('a file finds its line', () => {
  it('by the numbered names of 1.0', async () => {
    const project = translated(saying('One.\nGull: {Red|Blue}.', '{@sea}'), CRATE, [
      'Un.\nGull: {Rouge|Bleu}.',
    ]);
    expect(
      await wordsFor(project, ['mara_a1_1.wav', 'gull_a1_2_v2.wav', 'gull_a1_fr_2_v1.wav', 'mara_a2_v2.wav']),
    ).toEqual({
      'mara_a1_1.wav': 'One.',
      'gull_a1_2_v2.wav': 'Blue.',
      'gull_a1_fr_2_v1.wav': 'Rouge.',
      'mara_a2_v2.wav': 'tide',
    });
  });

  it.each(['voice-script-1.csv', 'voice-script-1.pt_BR.csv'])(
    'by each name in %s, which 1.0 wrote',
    async (name) => {
      const { data } = Papa.parse(frozen(name), { header: true, skipEmptyLines: true });
      const asked = Object.fromEntries(data.map((row) => [row['file name'], row.text]));
      expect(data.length).toBeGreaterThan(25);
      expect(await wordsFor(readProjectFile(frozen('voiced-1.linepool.json')), Object.keys(asked))).toEqual(
        asked,
      );
    },
  );

  it('by what a number meant before an option was put in front', async () => {
    const before = saying('{red|blue}');
    const project = keepNames(before, changed(before, '{green|red|blue}'));
    expect(await wordsFor(project, ['mara_a1_v1.wav'])).toEqual({ 'mara_a1_v1.wav': 'red' });
  });

  it('by what a number meant in a language that the line is not translated into', async () => {
    const before = { ...saying('{red|blue}'), locales: ['fr'] };
    const project = keepNames(before, changed(before, '{green|red|blue}'));
    expect(await wordsFor(project, ['mara_a1_fr_v2.wav'])).toEqual({ 'mara_a1_fr_v2.wav': 'blue' });
  });

  it('by what a number meant before a line was put in front in its phrase', async () => {
    const before = saying('Mind the {@sea}.');
    const after = withLines(before, 'phrases/sea', (lines) => [{ id: 'p0', text: 'foam' }, ...lines]);
    expect(await wordsFor(keepNames(before, after), ['mara_a1_v1.wav'])).toEqual({
      'mara_a1_v1.wav': 'Mind the brine.',
    });
  });

  it('by the speaker that 1.0 gave to a translation with no cue', async () => {
    const project = translated(saying('Gull: Mine.', 'Gull: Yours.'), CRATE, ['À moi.', 'Gull: À toi.']);
    expect(await wordsFor(project, ['mara_a1_fr.wav', 'mara_a2_fr.wav', 'mara_a1.wav'])).toEqual({
      'mara_a1_fr.wav': 'À moi.',
    });
  });

  it('in any letter case, and with a take’s suffix', async () => {
    const names = [
      'MARA_A1.WAV',
      'mara_a1_take2.wav',
      'Mara_a1 - Take 10.wav',
      'mara_a1_take2b.wav',
      'mara_a1 (1).wav',
      'mara_a1_02.wav',
      'player_a1.wav',
      'mara_a1_en.wav',
      'day 1/mara_a1.wav.wav',
    ];
    const { takes, unmatched } = await handIn(saying('One.'), [
      ...names,
      'gull_a1.wav',
      'mara_a1_2.wav',
      'mara_a1_de.wav',
      'mara_a9.wav',
    ]);
    expect(takes.map(({ target }) => nameOfTarget(target))).toEqual(names.map(() => 'mara_a1'));
    expect(unmatched).toHaveLength(4);
  });

  it('or is told that its ending is the cause, and what to call it', async () => {
    const { unmatched } = await handIn(saying('One.'), ['mara_a1_edit.wav']);
    expect(unmatched[0].reason).toMatch(/“_edit” is not one of the line’s wordings.*mara_a1_take2/);
  });

  it('past the limit of wordings, and is heard', async () => {
    const project = saying('{a|b|c} {d|e|f} {g|h|i} {j|k|l}');
    const name = namesOf(project, { mostVariants: 81 })['c f i l'];
    const { files } = voicesOf((await handIn(project, [`${name}.wav`])).project);
    expect([...files.values()].map(({ clip }) => clip.words)).toEqual(['c f i l']);
  });
});

describe('takes', () => {
  const from = (project) => chosenTake(project.recordings.get('mara_a1'))?.from;

  it('the last is heard, but a scratch take never displaces a final one', async () => {
    const { project } = await handIn(saying('One.'), [
      'mara_a1_take10.wav',
      'mara_a1.wav',
      'mara_a1_take2.wav',
    ]);
    expect(from(project)).toBe('mara_a1_take10.wav');
    expect(from((await handIn(project, ['mara_a1_scratch.wav'])).project)).toBe('mara_a1_take10.wav');
    const [first] = project.recordings.get('mara_a1').takes;
    const chosen = chooseTake('mara_a1', first.file)(project);
    expect(from(chosen)).toBe('mara_a1.wav');
    expect(statusesOf(markTake('mara_a1', first.file, true)(chosen))).toEqual({ 'One.': 'scratch' });
    expect(from(removeTake('mara_a1', first.file)(chosen))).toBe('mara_a1_take10.wav');
  });

  it('the same file twice changes nothing', async () => {
    const project = await recorded(saying('One.'));
    expect(await recorded(project)).toBe(project);
  });

  it('two writers’ takes of one line are both kept', async () => {
    const base = await recorded(saying('One.'));
    const [ours, theirs] = await Promise.all(
      ['mara_a1_t2.wav', 'mara_a1_t3.wav'].map(async (name) => (await handIn(base, [name])).project),
    );
    const { project, conflicts } = mergeProjects(base, ours, theirs);
    expect(project.recordings.get('mara_a1').takes.map((take) => take.from)).toEqual([
      'mara_a1.wav',
      'mara_a1_t2.wav',
      'mara_a1_t3.wav',
    ]);
    expect(conflicts).toEqual([]);
  });
});

describe('words that change', () => {
  it('are still heard, with a warning that gives both wordings, until they are recorded again', async () => {
    const before = await recorded(saying('A red cup.'));
    const checker = new Checker(before);
    const project = changed(before, 'Something else.');
    expect(voices(project)).toEqual(['mara_a1.wav']);
    checker.update(project);
    expect(checker.problemsOf(CRATE)).toMatchObject([
      {
        code: 'stale-recording',
        severity: 'warning',
        message: 'It was recorded as “A red cup.”, and now reads “Something else.”.',
      },
    ]);
    expect(stale(await recorded(project))).toHaveLength(1);
    checker.update((await handIn(project, ['mara_a1_take2.wav'])).project);
    expect(checker.problemsOf(CRATE)).toEqual([]);
  });

  it.each(['One.', 'Mara(sad): One.', 'One. #once'])('are noticed in %j, and only then', async (text) => {
    const project = await recorded(saying(text));
    expect(stale(project)).toEqual([]);
    for (const words of ['Not One.', 'One!', 'Note: One.'])
      expect(stale(changed(project, text.replace('One.', words)))).toHaveLength(1);
  });

  it('do not count styling, cues or tags', async () => {
    const project = changed(
      await recorded(saying('A red cup.')),
      'Mara[3]: A [b]red[/b] cup. #once #note Slowly.',
    );
    expect([stale(project), voices(project)]).toEqual([[], ['mara_a1.wav']]);
  });

  it('in an option are not heard, until the writer says that the take still fits', async () => {
    const project = changed(await recorded(saying('{A red cup|A blue cup}.')), '{A rod cup|A blue cup}.');
    expect(statusesOf(project)).toEqual({ 'A rod cup.': 'changed', 'A blue cup.': 'final' });
    expect([stale(project).length, voicesOf(project).files.size]).toEqual([1, 1]);
    const [{ clip }] = rowsOf(project);
    const kept = reuseTake(clip, clip.earlier)(project);
    expect([stale(kept).length, voicesOf(kept).files.size, voicesOf(kept).unheard]).toEqual([0, 2, []]);
  });

  it('between the script and the take are noticed', async () => {
    const before = saying('One.');
    const sent = noteSent(rowsOf(before).map(({ clip }) => clip))(before);
    const { project } = await handIn(changed(sent, 'One more.'), ['mara_a1.wav']);
    expect(statusesOf(project)).toEqual({ 'One more.': 'changed' });
    expect(statusesOf((await handIn(project, ['mara_a1_t2.wav'])).project)).toEqual({ 'One more.': 'final' });
  });

  it('never give a deleted bubble’s recording to its neighbour', async () => {
    const { project } = await handIn(saying('Good morning.\nGo away.'), ['mara_a1.wav']);
    expect(voices(changed(project, 'Go away.'))).toEqual([undefined]);
  });
});

describe('the voice script', () => {
  it('has one row for a phrase on many doors, which every door plays', async () => {
    const doors = ['Red', 'Blue', 'Green'].map((colour) => `Hall,${colour} door,{@locked}`);
    const { project } = await open(
      'doors.csv',
      ['room,object,text', 'Phrases,locked,It is locked.', ...doors].join('\n'),
    );
    const name = `player_${project.pools.get('phrases/locked').lines[0].id}`;
    expect(namesOf(project)).toEqual({ 'It is locked.': name });
    expect(rowsOf(project)).toHaveLength(1);
    const voiced = await recorded(project);
    const heard = project.pools.keysStartingWith('rooms/').map((address) => {
      const { said, lineId } = sessionOf(voiced).click(address);
      return withVoice(voiced, said[0], lineId, '').voice;
    });
    expect(heard).toEqual(Array(3).fill(`${name}.wav`));
  });

  it('keeps a phrase that names its object with the line that uses it', () => {
    const project = withLines(saying('{@sea}'), 'phrases/sea', () => [{ id: 'p1', text: 'The {$object}.' }]);
    expect(namesOf(project)).toEqual({ 'The Crate.': 'mara_a1' });
  });

  it('gives the actor no picture’s path', () => {
    expect(
      Object.keys(namesOf(saying('Take [img]res://art/key.png[/img] now.', '[img=16]res://a.png[/img]'))),
    ).toEqual(['Take now.']);
  });

  it('lets the same words share a take, and can leave out what is recorded', async () => {
    const { project } = await handIn(saying('No.', 'No.', 'Gull: No.', 'Yes.', 'Maybe.'), [
      'mara_a2.wav',
      'mara_a4_scratch.wav',
    ]);
    expect(voices(project)).toEqual(['mara_a2.wav']);
    expect(rowsOf(project, { toRecord: true }).map(({ clip }) => clip.name)).toEqual([
      'gull_a3',
      'mara_a4',
      'mara_a5',
    ]);
  });

  it('holds a script’s speech, and says that it leaves out descriptions and labels', async () => {
    const lines = [
      { id: 's1', text: 'Gull: Any news?' },
      { id: 's2', text: 'None.' },
      { id: 's3', text: 'Crate', game: { role: 'description' } },
    ];
    const base = saying();
    const project = {
      ...base,
      pools: base.pools.with('dialogs/Gossip:script/_on_start', { mode: 'next', lines }),
    };
    expect(namesOf(project)).toEqual({ 'Any news?': 'gull_s1', 'None.': 'mara_s2' });
    expect(await exported(project, 'voice')).toContain('after Gull: “Any news?”');
    expect(voiceScript(project).notes).toEqual(['Left out, as nobody says them: 1 description or label.']);
  });
});

it('a language has its own takes, and borrows the source’s only for untranslated lines', async () => {
  const project = await recorded(saying('One.\nNo.'));
  const [one, no] = voices(project);
  expect(voices(project, 'fr')).toEqual([one, no]);
  const french = translated(project, CRATE, ['Un.\nNo.']);
  expect(voices(french, 'fr')).toEqual([undefined, undefined]);
  const both = await recorded(french, { locale: 'fr' });
  expect(voices(both, 'fr_CA')).toEqual([
    'mara_a1_fr.wav',
    expect.stringMatching(/^mara_a1_fr_[a-z]{5}\.wav$/),
  ]);
  expect(voices(both)).toEqual([one, no]);
});
