import { joinAddress } from '../../playback/address';
import { completeProject } from '../../project/complete';
import { counted } from '../../project/labels';
import { emptyProject, type GameObject, type Pool, type Project } from '../../project/project';
import { poolFromScript } from '../../project/scriptedLines';
import { Table } from '../../project/table';
import { MOUSE_VERBS, VERB_SETS, type Verb, verbOf } from '../../project/verbs';
import { lineIn } from '../script/script';
import { fieldOf, type Syntax, textOf } from '../script/syntax';
import { codeOf, handlersOf, speechElsewhere } from './handlers';
import type { Game } from './loadGame';
import type { Omission } from './report';
import { variablesOf } from './variables';

/** The GUI's verbs, and any mouse button that the game has written something for. */
function verbsOf(game: Game, objects: Iterable<GameObject>): Verb[] {
  const gui = game.commands.length > 0 ? game.commands : VERB_SETS.simple.verbs;
  const written = new Set(
    [...objects].flatMap(({ origin }) => origin?.handlers.map(({ verb }) => verb) ?? []),
  );
  const buttons = MOUSE_VERBS.filter((verb) => written.has(verb) && !gui.some(({ id }) => id === verb));
  return [...gui.map(({ id, label }) => ({ id, label })), ...buttons.map(verbOf)];
}

function omissionsOf(game: Game, entered: Set<Syntax>): Omission[] {
  const faulty = new Set(
    game.things.flatMap(({ script }) => (script?.faultLine === undefined ? [] : [script])),
  );
  const speech = game.things
    .flatMap((thing) => speechElsewhere(thing, game, entered))
    .map(([{ script, definition }, count]) => {
      const name = textOf(fieldOf(definition, 'name'));
      return `${script.path}:${lineIn(script, definition)}: ${name} says ${counted(count, 'line')}, but is not a click handler.`;
    });
  if (game.dialogCount > 0)
    speech.push(`${counted(game.dialogCount, 'dialog tree')}: pools answer clicks, not dialog options.`);
  return [
    ...[...faulty].map(
      ({ path, faultLine }): Omission => ({
        kind: 'unreadable',
        reason: `${path} has a mistake at line ${faultLine}, so its handlers are only shown, and may be incomplete.`,
      }),
    ),
    ...speech.map((reason): Omission => ({ kind: 'speech', reason })),
  ];
}

/** The project that a game's scenes and scripts amount to. `pause` is awaited between objects. */
export async function gameProject(
  game: Game,
  folderName: string,
  pause?: () => Promise<void>,
): Promise<{ project: Project; omissions: Omission[] }> {
  const objects = new Map<string, GameObject>();
  const pools = new Map<string, Pool>();
  const entered = new Set<Syntax>();
  for (const thing of game.things) {
    const { path, object, marks } = thing;
    const codes = codeOf(thing, game);
    const { handlers, silent } = handlersOf(path, codes);
    const origin = {
      handlers,
      marks,
      ...(silent.length > 0 && { silent }),
      ...(object.title && { title: object.title }),
    };
    objects.set(path, { ...object, origin });
    for (const { verb, kind, lines } of handlers) {
      if (kind === 'speech')
        pools.set(joinAddress(path, verb), poolFromScript(joinAddress(path, verb), lines));
    }
    for (const code of codes) for (const definition of code.entered) entered.add(definition);
    await pause?.();
  }
  const omissions = [...game.omissions, ...omissionsOf(game, entered)];
  const variables = variablesOf(game.globals, (name) =>
    omissions.push({
      kind: 'variable',
      reason: `Globals.${name} does not start as a number, a text, true or false.`,
    }),
  );
  const name = game.settings.name ?? folderName;
  const project = completeProject({
    ...emptyProject(name),
    game: { gui: game.gui, name },
    verbs: verbsOf(game, objects.values()),
    ...(game.player && { player: game.player }),
    ...(game.settings.pixelArt && { pixelArt: true }),
    variables: Table.of(variables),
    objects: Table.of(objects),
    pools: Table.of(pools),
  });
  return { project, omissions };
}
