import { isScriptAddress, joinAddress, splitAddress } from '../../playback/address';
import { descriptionAddress } from '../../playback/title';
import { completeProject } from '../../project/complete';
import type { Handler, LeftOut } from '../../project/game/link';
import { withGuessedLanguage } from '../../project/languages/guessLanguage';
import { emptyProject, type GameObject, type Pool, type Project } from '../../project/project';
import { Table } from '../../project/table';
import { MOUSE_VERBS, VERB_SETS, type Verb, verbOf } from '../../project/verbs/verbs';
import type { Sites } from '../script/sites';
import { type Code, handlersOf } from './handlers';
import type { Game } from './loadGame';
import { sceneOwner } from './ownFiles';
import type { Omission } from './report';
import { variablesOf } from './variables';

/** The GUI's verbs, and any mouse button that the game has written something for. */
function verbsOf(game: Game, objects: ReadonlyMap<string, GameObject>): Verb[] {
  const gui = game.commands.length > 0 ? game.commands : VERB_SETS.simple.verbs;
  const written = new Set(
    game.things
      // In a script with a mistake, even the template's handlers pass for written ones.
      .filter(({ script }) => script?.faultLine === undefined)
      .flatMap(({ path }) => objects.get(path)?.origin?.handlers.map(({ verb }) => verb) ?? []),
  );
  const buttons = MOUSE_VERBS.filter((verb) => written.has(verb) && !gui.some(({ id }) => id === verb));
  return [...gui.map(({ id, label }) => ({ id, label })), ...buttons.map(verbOf)];
}

/** What has been worked out from a game's scenes and scripts. */
interface Findings {
  /** The folder's, for a game that has none of its own. */
  readonly name: string;
  readonly codes: ReadonlyMap<string, readonly Code[]>;
  readonly pools: ReadonlyMap<string, Pool>;
  readonly sites: Sites;
  readonly leftOut: readonly LeftOut[];
  readonly language?: string;
}

/** A handler that no pool stands for names the lines that it can say. */
function withLines(handler: Handler, path: string, { codes, pools, sites }: Findings): Handler {
  if (
    handler.via ||
    handler.kind === 'adopted' ||
    (handler.kind === 'speech' && pools.has(joinAddress(path, handler.verb)))
  )
    return handler;
  const ids = (codes.get(path)?.find(({ verb }) => verb === handler.verb)?.spoken ?? []).flatMap(
    ({ placed }) => {
      const spot = sites.atNode.get(placed.node);
      if (!spot) return [];
      return spot.id && isScriptAddress(spot.address)
        ? spot.id
        : (pools.get(spot.address)?.lines.map(({ id }) => id) ?? []);
    },
  );
  return { ...handler, kind: 'script', ...(ids.length > 0 && { says: [...new Set(ids)] }) };
}

/** The project that a game amounts to. */
export function gameProject(game: Game, findings: Findings): { project: Project; omissions: Omission[] } {
  const { codes, pools, leftOut, language } = findings;
  const objects = new Map<string, GameObject>();
  for (const { path, object, marks } of game.things) {
    const { silent, handlers } = handlersOf(path, codes.get(path) ?? []);
    const { title, ...rest } = object;
    // A description is a line, unless it is that of another object with the same scene.
    const named = title && !pools.has(descriptionAddress(path)) && { title };
    const origin = {
      handlers: handlers.map((handler) => withLines(handler, path, findings)),
      marks,
      ...(silent.length > 0 && { silent }),
      ...named,
    };
    objects.set(path, { ...rest, ...named, origin });
  }
  const files = new Map(game.scripts.map(({ script, owner }) => [owner, `script ${script.path}`]));
  for (const { path } of game.resources)
    if (!files.has(sceneOwner(path))) files.set(sceneOwner(path), `scene ${path}`);
  for (const address of pools.keys()) {
    const { owner } = splitAddress(address);
    if (!objects.has(owner))
      objects.set(owner, { origin: { handlers: [], marks: [files.get(owner) ?? []].flat() } });
  }
  const omissions: Omission[] = [];
  const variables = variablesOf(game.globals, (name) =>
    omissions.push({
      kind: 'variable',
      reason: `Globals.${name} does not start as a number, a text, true or false.`,
    }),
  );
  const name = game.settings.name ?? findings.name;
  const project = completeProject({
    ...emptyProject(name),
    game: { gui: game.gui, name, ...(leftOut.length > 0 && { leftOut }) },
    verbs: verbsOf(game, objects),
    ...(game.player && { player: game.player }),
    ...(game.settings.pixelArt && { pixelArt: true }),
    variables: Table.of(variables),
    objects: Table.of(objects),
    pools: Table.of(pools),
  });
  return { project: withGuessedLanguage(project, [], language), omissions };
}
