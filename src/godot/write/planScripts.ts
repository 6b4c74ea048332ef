import { parseOwner } from '../../playback/address';
import { hearingOf, isAdoptable, type Unheard } from '../../project/hearing';
import { InputError } from '../../project/inputError';
import type { GameObject, Project } from '../../project/project';
import { Table } from '../../project/table';
import { codeOf, handlersOf } from '../open/handlers';
import { type Game, loadGame, type Pace } from '../open/loadGame';
import type { GameFiles } from '../resource/gameFiles';
import type { ScriptParser } from '../script/parser';
import { Adoption, type CodedThing } from './adopt';
import { characterMethods, renamedCalls, saveHook } from './hooks';
import { isWritablePath } from './journal';
import { ScriptEdits } from './scriptEdits';

export interface ScriptOptions extends Pace {
  /** Every pool that adopting would make heard, or only these. */
  readonly adopt?: boolean | readonly string[];
  readonly characterMethods?: boolean;
}

export interface ScriptPlan {
  /** New texts, by path. */
  readonly texts: ReadonlyMap<string, string>;
  readonly adopted: readonly string[];
  /** Pools that the game will not play, or not always, with the cause. */
  readonly unheard: ReadonlyMap<string, Unheard>;
  readonly warnings: readonly string[];
}

/** The project, with the handlers that the game has at this moment. */
function withCurrentHandlers(project: Project, game: Game, things: ReadonlyMap<string, CodedThing>): Project {
  const objects = [...things].map(([path, { codes }]): [string, GameObject] => {
    const { excerpts, formerly } = project.objects.get(path)?.origin ?? {};
    return [path, { origin: { ...handlersOf(path, codes), excerpts, formerly } }];
  });
  return { ...project, game: { gui: game.gui }, objects: Table.of(objects) };
}

const asSceneString = (source: string): string => `"${source.replace(/["\\]/g, '\\$&')}"`;

async function editedTexts(
  edits: ScriptEdits,
  files: GameFiles,
  parse: ScriptParser,
): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  for (const script of edits.byScript.keys()) {
    const source = edits.sourceOf(script);
    const text = texts.get(script.path) ?? (await files.text(script.path));
    const [head, tail, ...more] =
      script.linesAbove === undefined ? [] : text.split(asSceneString(script.source));
    const isFound = script.linesAbove === undefined || (tail !== undefined && more.length === 0);
    const breaksIt = script.faultLine === undefined && parse(source).faultLine !== undefined;
    if (!isFound || breaksIt || !isWritablePath(script.path)) {
      throw new InputError(
        `${script.path} cannot be edited safely, so nothing was written. Add its calls to Lines by hand.`,
      );
    }
    texts.set(script.path, tail === undefined ? source : head + asSceneString(source) + tail);
  }
  return texts;
}

/** What a Popochiu game's own scripts need: the hook into its saves, and whatever was asked for. */
export async function planScripts(
  files: GameFiles,
  project: Project,
  parse: ScriptParser,
  { adopt = false, ...options }: ScriptOptions,
): Promise<ScriptPlan> {
  const game = await loadGame(files, parse, options);
  const things = new Map<string, CodedThing>();
  for (const thing of game.things) {
    things.set(thing.path, { thing, codes: codeOf(thing, game) });
    await options.pause?.();
  }
  const edits = new ScriptEdits();
  const warnings: string[] = [];
  const adopted: string[] = [];
  const unheard = new Map<string, Unheard>();

  const current = withCurrentHandlers(project, game, things);
  const adoption = new Adoption(project, things);
  for (const address of project.pools.keys()) {
    const hearing = hearingOf(current, address);
    const isWanted = isAdoptable(hearing) && (typeof adopt === 'boolean' ? adopt : adopt.includes(address));
    try {
      if (isWanted && !edits.add(adoption.editsFor(address)))
        throw new InputError('Another pool has taken its lines.');
      if (isWanted) adopted.push(address);
      else if (hearing !== 'heard') unheard.set(address, hearing);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push(`${address} was not adopted. ${error.message}`);
    }
  }
  for (const edit of renamedCalls(
    project,
    [...things.values()].flatMap(({ codes }) => codes),
  ))
    edits.add([edit]);
  for (const { path, script } of options.characterMethods ? game.things : []) {
    if (parseOwner(path)?.kind !== 'character') continue;
    if (script) edits.add(characterMethods(script));
    else warnings.push(`${path} has no script of its own for say_random and say_next.`);
  }
  if (game.globals) edits.add(saveHook(game.globals));
  else warnings.push('The game has no Globals script, so its saves will not remember which lines were said.');
  return { texts: await editedTexts(edits, files, parse), adopted, unheard, warnings };
}
