import { PLAYER } from '../../../markup/cast';
import type { Value } from '../../../markup/tree';
import {
  characterPath,
  dialogPath,
  fallbackChain,
  itemPath,
  nameOf,
  parseOwner,
  roomPath,
  splitAddress,
} from '../../address';
import { addressOfLine, type Place, placeOfLine } from '../places';
import type { Step } from '../steps';
import type { Machine } from './machine';
import { setMember } from './members';
import { click } from './popochiu/clicks';
import { choose, finishDialog } from './popochiu/dialogs';
import { addItem } from './popochiu/items';
import { goToRoom } from './popochiu/rooms';
import type { Flow } from './tasks';
import { type Instance, UNSURE } from './values';

/** Each runs until all is still, and then the next begins. */
export type Phase = () => Flow<unknown>;

/** What Godot and Popochiu do before there is a room. */
export function* bootGame(machine: Machine): Flow {
  const { engine, game } = machine;
  const { autoloads = [], commandScript, items = [] } = game.setup ?? {};
  engine.player = engine.object(characterPath(game.player ?? game.cast.names[0] ?? PLAYER));
  const nodes = autoloads.flatMap(({ name }) => machine.named(name) ?? []);
  engine.commandScript = machine.instance('object', 'the commands', commandScript);
  for (const each of [...nodes, engine.commandScript, ...engine.objectsIn('dialogs')])
    yield* engine.ready(each);
  for (const item of items.flatMap((name) => engine.within('items', name) ?? []))
    yield* machine.tasks.start(addItem(machine, item));
}

export function* openFirstRoom(machine: Machine): Flow {
  const room = machine.game.setup?.room;
  if (room !== undefined) yield* goToRoom(machine, machine.engine.object(room), false);
}

/** A click with no scripts to follow. */
export function clickPools(
  { session, speech }: Machine,
  { address, room }: { address: string; room?: string },
): Flow<unknown> {
  session.room = room;
  return speech.play(fallbackChain(address, room));
}

function* leaveDialog(machine: Machine): Flow {
  const { engine } = machine;
  // What waits for an inline dialog's answer will never have one.
  engine.signal('D', 'option_selected').waiting = [];
  engine.offered = undefined;
  if (engine.singleton('D')?.fields.get('active') === true) yield* finishDialog(machine);
}

function* enter(machine: Machine, name: string): Flow {
  machine.engine.isChangingRoom = false;
  yield* goToRoom(machine, machine.engine.object(roomPath(name)), false);
}

/** Where the player must be to meet an object. A character is met here, or else where they stand. */
function roomFor({ engine }: Machine, path: string, given?: string): string | undefined {
  const [owner, character] = [parseOwner(path), engine.object(path)];
  if (owner?.room !== undefined || given !== undefined) return owner?.room ?? given;
  if (character?.kind !== 'character') return undefined;
  const rooms = [...(engine.room ? [engine.room] : []), ...engine.objectsIn('rooms')];
  const room = rooms.find((each) => engine.charactersIn(each).includes(character));
  return room && nameOf(room.name);
}

export function selfOf(machine: Machine, { self, script }: Place): Instance {
  const autoload = machine.game.setup?.autoloads?.find((each) => each.script === script);
  return machine.engine.object(self ?? '') ?? machine.named(autoload?.name ?? '') ?? machine.classOf(script);
}

function* playFrom(machine: Machine, line: string, place: Place | undefined): Flow {
  const { engine, speech, game } = machine;
  const address = addressOfLine(game, line);
  if (address === undefined) return machine.warn('That line is no longer in the project.');
  if (!place) {
    const lines = game.pools.get(address)?.lines.filter(({ id }) => id === line) ?? [];
    return yield* speech.click(
      machine.session.play([address], { pool: { ...game.pools.get(address), mode: 'next', lines } }),
      PLAYER,
    );
  }
  const self = selfOf(machine, place);
  const isDialog = self.kind === 'dialog';
  if (isDialog) engine.singleton('D')?.fields.set('current_dialog', self).set('active', true);
  const given = (place.routine.parameters ?? []).map(() => UNSURE);
  yield* machine.run(self, place, given, { seeking: { key: place.key, line } });
  if (isDialog && !engine.offered) yield* machine.callMethod(self, '_show_options', []);
}

/** `Story.act` is an autoload's, and `rooms/Pier.state.lit` an object's. Any other name is the session's. */
function variableAt(machine: Machine, variable: string): { holder: Instance; name: string } | undefined {
  const [, owner = '', state, name = ''] = /^(.+?)(\.state)?\.([^.]+)$/.exec(variable) ?? [];
  const holder = machine.engine.object(owner) ?? machine.named(owner);
  return holder && { holder: state ? machine.engine.stateOf(holder) : holder, name };
}

function* setVariable(machine: Machine, variable: string, value: Value): Flow {
  const found = variableAt(machine, variable);
  if (found) return yield* setMember(machine, found.holder, found.name, value);
  machine.session.variables.set(variable, value);
  machine.shared.delete(variable);
}

function* hold(machine: Machine, name: string, held: boolean): Flow {
  const item = machine.engine.object(itemPath(name));
  if (held && item) yield* addItem(machine, item);
  else machine.session.arrange({ kind: 'hold', item: name, held });
}

/** What has to happen before a step, and then the step itself. */
export function phasesOf(
  machine: Machine,
  step: Exclude<Step, { kind: 'start' | 'answer' }>,
): [Phase[], Phase] {
  const leave: Phase = () => leaveDialog(machine);
  const toward = (path: string, given?: string): Phase[] => [
    leave,
    function* () {
      const room = roomFor(machine, path, given);
      if (room !== undefined && room !== machine.session.room) yield* enter(machine, room);
    },
    leave,
  ];
  switch (step.kind) {
    case 'set':
      return [[], () => setVariable(machine, step.variable, step.value)];
    case 'hold':
      return [[], () => hold(machine, step.item, step.held)];
    case 'choose':
      return [[], () => choose(machine, step.option)];
    case 'enter':
      return [[leave], () => enter(machine, step.room)];
    case 'click':
      return [toward(splitAddress(step.address).owner, step.room), () => click(machine, step.address)];
    case 'talk':
      return [
        [leave],
        () => machine.callValue(machine.engine.object(dialogPath(step.dialog)) ?? UNSURE, 'start', []),
      ];
    case 'from': {
      const place = placeOfLine(machine.game, step.line);
      return [toward(place?.self ?? ''), () => playFrom(machine, step.line, place)];
    }
  }
}
