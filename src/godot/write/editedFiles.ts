import { type Replacement, replaceSpans } from '../../markup/replaceSpans';
import { InputError } from '../../project/inputError';
import type { GameFiles } from '../resource/gameFiles';
import { unescapeString } from '../resource/stringEscapes';
import type { ScriptParser } from '../script/parser';
import { lineage, type Script } from '../script/script';
import { isWritablePath } from './journal';
import { sceneEscaped } from './quoting';
import type { ScriptEdits } from './scriptEdits';

const unsafe = (path: string): InputError =>
  new InputError(`${path} cannot be edited safely, so nothing was written. Make this change to it in Godot.`);

/** A script's own `Lines` hides the addon's. */
function refuseOwnLines(script: Script, edits: readonly Replacement[]): void {
  const owner = lineage(script).find(({ source }) => /^(enum|const|var|class)\s+Lines\b/m.test(source));
  if (!owner || !edits.some(({ text }) => /\bLines\.(queue_)?(play|answer|text|save_state)/.test(text)))
    return;
  throw new InputError(
    `${owner.path} has a Lines of its own, so it cannot call the addon's, and nothing was written. Rename it in Godot.`,
  );
}

/** The same edits as places in the scene that a script is built into. */
function inScene(scene: string, script: Script, edits: readonly Replacement[]): Replacement[] {
  const lineAt = (index: number): number => scene.slice(0, index).split('\n').length - 1;
  const copies = [...scene.matchAll(/^(script\/source\s*=\s*")([^"\\]*(?:\\.[^"\\]*)*)"/gms)].filter(
    ([, , inside = '']) => unescapeString(inside) === script.source,
  );
  const found =
    copies.length === 1 ? copies[0] : copies.find(({ index }) => lineAt(index) === script.linesAbove);
  if (!found) throw unsafe(script.path);
  const [, opening = '', inside = ''] = found;
  const places: number[] = [];
  for (const { 0: written, index } of inside.matchAll(/\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{6}|\r\n|.)|.|$/gs)) {
    const length = written === '' ? 1 : unescapeString(written).length;
    for (let count = 0; count < length; count++) places.push(found.index + opening.length + index);
  }
  return edits.map(({ start, end, text }) => ({
    start: places[start] as number,
    end: places[end] as number,
    text: sceneEscaped(text),
  }));
}

/** The new text of each file that changes. `others` are edits to scenes, resources and tables, by path. */
export async function editedFiles(
  scripts: ScriptEdits,
  others: ReadonlyMap<string, readonly Replacement[]>,
  files: GameFiles,
  parse: ScriptParser,
): Promise<Map<string, string>> {
  const byPath = new Map(others);
  for (const [script, edits] of scripts) {
    const { path, source, linesAbove, faultLine } = script;
    if (faultLine !== undefined || parse(replaceSpans(source, edits)).faultLine !== undefined)
      throw unsafe(path);
    refuseOwnLines(script, edits);
    const placed = linesAbove === undefined ? edits : inScene(await files.text(path), script, edits);
    byPath.set(path, [...(byPath.get(path) ?? []), ...placed]);
  }
  const texts = new Map<string, string>();
  for (const [path, edits] of byPath) {
    if (!isWritablePath(path)) throw unsafe(path);
    texts.set(path, replaceSpans(await files.text(path), edits));
  }
  return texts;
}
