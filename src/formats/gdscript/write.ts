import { trimSpaces } from '../../markup/characters';
import { withoutNote } from '../../markup/notes';
import { isPhrase, parseOwner, splitAddress } from '../../playback/address';
import { castOf } from '../../project/library';
import type { Pool, Project } from '../../project/project';
import { ownedAddresses } from '../exportScope';
import { addonSpeech, type ExportedPool, handlersOf, queueSpeech } from './handlers';
import { needsOfLinesFile } from './needs';
import { queueStrings } from './queueStrings';
import { constantName, gdComment, gdString } from './syntax';

export interface GdscriptOptions {
  /** One object's pools, with handlers ready to paste. Absent, every pool and no handler. */
  readonly owner?: string;
  /** `queue` writes `Speaker(emotion)[seconds]: text` strings, which `E.queue` plays with no addon. */
  readonly style?: 'arrays' | 'queue';
}

export interface GdscriptExport {
  readonly text: string;
  /** What the script does not carry, a sentence each. Show them all to the user. */
  readonly notices: readonly string[];
}

function namesIn(address: string): string[] {
  const { owner, verb } = splitAddress(address);
  const { kind, name, room } = parseOwner(owner) ?? { kind: 'game', name: owner };
  if (kind === 'phrase') return ['phrase', name];
  return room !== undefined && kind !== 'room' ? [room, name, verb] : [name, verb];
}

function constant(
  { address, pool, constant: name }: ExportedPool,
  type: string,
  rows: readonly string[],
): string {
  const list = rows.length === 0 ? '[]' : `[\n${rows.map((row) => `\t${row},\n`).join('')}]`;
  return `## ${gdComment(address)} (${pool.mode})\nconst ${name}: ${type} = ${list}`;
}

function arrayConstant(exported: ExportedPool): string {
  const rows = exported.pool.lines.map(({ text }) => gdString(withoutNote(text)));
  return constant(exported, 'PackedStringArray', rows);
}

function queueConstant(project: Project, exported: ExportedPool, notices: string[]): string {
  const { address, pool } = exported;
  if (pool.lines.length > 1) {
    notices.push(`${address}: E.queue has no modes, so “${pool.mode}” is left to the game's own code.`);
  }
  const rows = pool.lines.map((line, index) => {
    const onLoss = (what: string): void => void notices.push(`${address}, line ${index + 1}: ${what}.`);
    return `[${queueStrings(project, address, line, castOf(project), onLoss).map(gdString).join(', ')}]`;
  });
  return constant(exported, 'Array[Array]', rows);
}

/** Typed GDScript, one constant a pool. */
export function writeGdscript(
  project: Project,
  { owner, style = 'arrays' }: GdscriptOptions = {},
): GdscriptExport {
  const taken = new Map<string, number>();
  const pools = ownedAddresses(project, owner)
    .filter((address) => style === 'arrays' || !isPhrase(address))
    .map((address): ExportedPool => {
      const whole = project.pools.get(address) as Pool;
      const pool = {
        ...whole,
        lines: whole.lines.filter(({ text }) => trimSpaces(withoutNote(text)) !== ''),
      };
      return { address, pool, constant: constantName(namesIn(address), taken) };
    });
  const notices = style === 'arrays' ? needsOfLinesFile(project, pools) : [];
  const constants = pools.map((each) =>
    style === 'arrays' ? arrayConstant(each) : queueConstant(project, each, notices),
  );
  const kind = owner === undefined ? undefined : parseOwner(owner)?.kind;
  const clickable = kind === 'prop' || kind === 'hotspot' || kind === 'character' || kind === 'item';
  const spoken = pools.filter(({ pool }) => pool.lines.length > 0);
  const handlers = clickable ? handlersOf(spoken, kind, style === 'arrays' ? addonSpeech : queueSpeech) : [];
  const head = constants.join('\n\n') || '# There are no lines yet.';
  return { text: `${[head, ...handlers].join('\n\n\n')}\n`, notices };
}
