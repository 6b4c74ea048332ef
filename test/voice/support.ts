import { memoryFolder } from '../../src/formats/memoryFolder';
import { takeIn } from '../../src/formats/voice/intake';
import { voiceScript } from '../../src/formats/voice/script';
import { hashText } from '../../src/playback/hash';
import { addTakes } from '../../src/project/voice/edits';
import { withLines } from '../formats/support';
import { wav } from '../support/audio';
import { CRATE, projectOf } from '../support/projects';

/** The crate's lines have the ids `a1`, `a2` and so on, and Mara is the player. */
export function saying(...texts) {
  const project = projectOf({ [CRATE]: { lines: texts }, 'phrases/sea': { lines: ['brine', 'tide'] } });
  const numbered = (letter) => (lines) =>
    lines.map(({ text }, index) => ({ id: `${letter}${index + 1}`, text }));
  return {
    ...withLines(withLines(project, CRATE, numbered('a')), 'phrases/sea', numbered('p')),
    player: 'Mara',
  };
}

export const rowsOf = (project, options = {}) => [...voiceScript(project, options).parts.values()].flat();

/** Each name of the voice script, by its words. */
export const namesOf = (project, options = {}) =>
  Object.fromEntries(rowsOf(project, options).map(({ clip }) => [clip.words, clip.name]));

export const statusesOf = (project, options = {}) =>
  Object.fromEntries(rowsOf(project, options).map(({ clip, state }) => [clip.words, state.status]));

/** A different sound for each name. */
export const soundOf = (name) => wav(0.01, { pitch: 100 + (hashText(name) % 300_000) / 100 });

export async function handIn(project, names, store = memoryFolder('takes')) {
  const files = names.map((path) => ({ path, read: async () => soundOf(path) }));
  const intake = await takeIn(project, files, { store });
  return { ...intake, store, project: addTakes(intake.takes)(project) };
}

/** With a take for every row of the voice script. */
export async function recorded(project, options = {}, store = undefined) {
  const names = rowsOf(project, options).map(({ clip }) => `${clip.name}.wav`);
  return (await handIn(project, names, store)).project;
}
