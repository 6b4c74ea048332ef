import { LINES_PATH } from '../../formats/linesJson/format';
import { isPhrase, isScriptAddress, parseOwner } from '../../playback/address';
import { splitBubbles } from '../../project/game/splitBubbles';
import type { Project } from '../../project/project';
import { voicesOf } from '../../project/voice/heard';
import type { Reading } from '../open/reading';
import type { GameFiles } from '../resource/gameFiles';
import type { ScriptParser } from '../script/parser';
import { followCalls } from './calledPools';
import { type ChangedWords, changedWords } from './changedWords';
import { dialectOf } from './dialect';
import { Draft, type UnheardWords } from './draft';
import { editedFiles } from './editedFiles';
import { withGameValues } from './gameValues';
import { writeHandlerPools } from './handlerPools';
import { addCharacterMethods, addSaveHook } from './hooks';
import { onlyReworded } from './onlyReworded';
import { writeScriptLines } from './scriptLines';
import { writeUnspokenPools } from './unspokenPools';

export interface ScriptOptions {
  /** Hands every handler that only speaks over to the addon, even where its own strings would do. */
  readonly adopt?: boolean;
  readonly characterMethods?: boolean;
  /** With `ifNeeded`, a game whose own files can say everything gets no addon. */
  readonly installs?: 'always' | 'ifNeeded';
}

export interface ScriptPlan {
  /** The new texts of the game's own files, by path. */
  readonly texts: ReadonlyMap<string, string>;
  /** What `lines.json` is to hold: the project, with a pool for each of the game's lines that now varies. */
  readonly project: Project;
  readonly needsAddon: boolean;
  readonly words: readonly ChangedWords[];
  /** From `onlyReworded`. */
  readonly reworded?: ReadonlySet<string>;
  readonly unheard: readonly UnheardWords[];
  /** The pools that get a call in this write. */
  readonly adopted: readonly string[];
  readonly warnings: readonly string[];
}

/** Whether anything is heard only through the addon. */
function usesAddon(draft: Draft, words: readonly ChangedWords[]): boolean {
  const { played, saidByScripts } = draft;
  // The game's own tables know a line by its old words, unless it has a key.
  const losesTranslation = ({ id }: ChangedWords): boolean => {
    const line = draft.lineInGame(id)?.line;
    return !!line?.translations && line.key === undefined;
  };
  const isPlayed = (address: string): boolean =>
    !isScriptAddress(address) && !isPhrase(address) && !saidByScripts.has(address);
  return (
    words.some((each) => each.locale || losesTranslation(each)) ||
    voicesOf(played).files.size > 0 ||
    [...played.pools].some(([address, { lines }]) => lines.length > 0 && isPlayed(address))
  );
}

function addHooks({ reading: { game }, edits, warnings }: Draft, characterMethods: boolean): void {
  for (const { path, script } of characterMethods ? game.things : []) {
    if (parseOwner(path)?.kind !== 'character') continue;
    if (script && script.faultLine === undefined) addCharacterMethods(script, edits);
    else warnings.push(`${path} has no script of its own that can take say_random and say_next.`);
  }
  const { globals } = game;
  if (globals && globals.faultLine === undefined) addSaveHook(globals, edits);
  else {
    const cause = globals
      ? `${globals.path} has a mistake at line ${globals.faultLine}`
      : 'The game has no Globals script';
    warnings.push(`${cause}, so its saves will not remember which lines were said.`);
  }
}

/** The smallest changes to a game's own files by which it says what the project does. */
export async function planScripts(
  reading: Reading,
  project: Project,
  options: ScriptOptions & { readonly files: GameFiles; readonly parse: ScriptParser },
): Promise<ScriptPlan> {
  const { files, parse, adopt = false, characterMethods = false, installs = 'always' } = options;
  const draft = new Draft(reading, splitBubbles(project), files, await dialectOf(reading, files));
  writeHandlerPools(draft, adopt);
  await writeScriptLines(draft, adopt);
  writeUnspokenPools(draft, followCalls(draft));
  const words = changedWords(draft);
  const needsAddon =
    installs === 'always' || characterMethods || usesAddon(draft, words) || (await files.exists(LINES_PATH));
  if (needsAddon) addHooks(draft, characterMethods);
  const { unheard, adopted, warnings } = draft;
  const texts = await editedFiles(draft.edits, draft.fileEdits, files, parse);
  const played = withGameValues(draft.played, reading, texts, parse);
  const hasHooks = characterMethods || texts.has(reading.game.globals?.path ?? '');
  const reworded = hasHooks ? undefined : onlyReworded(words, draft);
  return { texts, project: played, needsAddon, words, reworded, unheard, adopted: [...adopted], warnings };
}
