import { scriptRows } from '../../src/cli/play';
import { splitAddress } from '../../src/playback/address';
import { InputError } from '../../src/project/inputError';
import type { Trial } from './trials';

const SEEDS = Array.from({ length: 12 }, (_, index) => index + 1);

/** What each click said and offered. A dialog with its choices is one. */
function heardInGodot(log) {
  const rows = [];
  for (const part of log.split(/^STEP (?!FAILED)/m).slice(1)) {
    if (/^(leave|room:|take:|command:)/.test(part)) continue;
    if (!part.startsWith('choose:')) rows.push({ said: [] });
    const row = rows.at(-1);
    for (const [, json] of part.matchAll(/^PLAYED (.*)$/gm)) {
      const { speaker, text } = JSON.parse(json);
      row.said.push(`${speaker}: ${text}`);
    }
    row.options = JSON.parse([...part.matchAll(/^OFFERED (.*)$/gm)].at(-1)?.[1] ?? '[]');
    if (part.lastIndexOf('\nCLOSED') > part.lastIndexOf('\nOFFERED')) row.options = [];
  }
  return rows;
}

export function heardHere(project, { address, options }: Trial, seed) {
  const rows = [];
  try {
    for (const { said, waiting } of scriptRows(project, [address], { ...options, seed }))
      rows.push({
        said: said.map(
          ({ utterance: { speaker, text } }) => `${speaker === 'Player' ? project.player : speaker}: ${text}`,
        ),
        options: waiting?.kind === 'choice' ? waiting.options.map(({ id }) => id) : [],
      });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
  return rows;
}

function failsToCompile(project, { address }: Trial, log) {
  const { script } = project.objects.get(splitAddress(address).owner).origin.setup ?? {};
  return log.includes(`Failed to load script "res://${script}"`);
}

/** `broken` is what Godot itself cannot load, or stops at for want of something. `silent` says nothing on either side. */
export function outcomeOf(project, trial, log) {
  if (!/^STEP /m.test(log)) return { kind: 'broken' };
  if (/^STEP FAILED.* (?!choose:)\S+$/m.test(log) || failsToCompile(project, trial, log))
    return { kind: 'broken' };
  const [there, here] = [heardInGodot(log), heardHere(project, trial, 1)];
  const isSame = (rows) => JSON.stringify(rows) === JSON.stringify(there);
  if (typeof here === 'string' && here.includes('--answer')) return { kind: 'asked', here };
  if (isSame(here)) return { kind: here.some(({ said }) => said.length > 0) ? 'same' : 'silent' };
  if (SEEDS.some((seed) => JSON.stringify(heardHere(project, trial, seed)) !== JSON.stringify(here)))
    return { kind: 'chance' };
  if (/^SCRIPT ERROR.*(null instance|(base|type) 'Nil').*\n.*res:\/\/game\//m.test(log))
    return { kind: 'broken' };
  const errors = [...new Set(log.match(/^(SCRIPT ERROR.*\n.*|STEP FAILED.*)/gm))];
  return { kind: 'different', here, there, errors, isFinished: /^FINISHED$/m.test(log) };
}
