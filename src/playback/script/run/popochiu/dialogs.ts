import { PLAYER } from '../../../../markup/cast';
import type { OfferedOption } from '../../steps';
import { callValue } from '../calls';
import type { Method } from '../collections';
import type { Machine } from '../machine';
import { memberOf } from '../members';
import { type Flow, Signal } from '../tasks';
import { snakeCase } from '../texts';
import { Callable, type Datum, Instance, numberOf, textOf, UNSURE, Words } from '../values';
import { type Api, each, setting } from './api';

function optionWith(values: Iterable<readonly [Datum, Datum]>): Instance {
  const option = new Instance('option', 'an option');
  const starts = {
    id: '',
    text: '',
    visible: true,
    disabled: false,
    always_on: false,
    used: false,
    used_times: 0,
  };
  for (const [name, value] of [...Object.entries(starts), ...values]) option.fields.set(textOf(name), value);
  return option;
}

/** Those of its resource, after its script has had its say. */
export function* buildOptions(machine: Machine, dialog: Instance): Flow {
  const options = (machine.setupOf(dialog.name)?.options ?? []).map(
    ({ id, line, hidden, disabled, alwaysOn }) => {
      const text = line === undefined ? '' : machine.speech.words(line);
      return optionWith(
        Object.entries({ id, text, visible: !hidden, disabled: !!disabled, always_on: !!alwaysOn }),
      );
    },
  );
  dialog.fields.set('options', options);
  // Some games have a Popochiu from before this function had its present name.
  const hook = machine.hasOwnMethod(dialog, '_build_options') ? '_build_options' : '_on_build_options';
  const built = yield* machine.callMethod(dialog, hook, [options]);
  if (Array.isArray(built)) dialog.fields.set('options', built);
}

function* optionsOf(machine: Machine, dialog: Instance): Flow<Instance[]> {
  const options = yield* memberOf(machine, dialog, 'options');
  return Array.isArray(options) ? options.filter((option) => option instanceof Instance) : [];
}

function offer(machine: Machine, all: readonly Instance[], dialog?: Instance): void {
  const shown = all.filter(
    ({ fields }) => fields.get('visible') !== false && fields.get('disabled') !== true,
  );
  const options = shown.map(({ fields }): OfferedOption => {
    const text = fields.get('text');
    const line = text instanceof Words ? { line: text.id } : {};
    return { id: textOf(fields.get('id')), text: textOf(text), used: fields.get('used') === true, ...line };
  });
  const choice = { kind: 'choice', options, ...(dialog && { dialog: dialog.name }) } as const;
  machine.engine.offered = { choice, options: shown };
  machine.note(choice);
}

const dialogs = ({ engine }: Machine): Map<string, Datum> => engine.singleton('D')?.fields ?? new Map();

export function* finishDialog(machine: Machine): Flow<Datum> {
  const current = dialogs(machine).get('current_dialog') ?? null;
  machine.engine.offered = undefined;
  dialogs(machine).set('active', false).set('current_dialog', null).set('selected_option', null);
  yield* machine.engine.emit('D', 'dialog_finished', [current]);
  return null;
}

/** The player clicks one of the options on offer. */
export function* choose(machine: Machine, id: string): Flow {
  const option = machine.engine.offered?.options.find(({ fields }) => textOf(fields.get('id')) === id);
  if (!option) return machine.warn(`The option “${id}” is not on offer.`);
  machine.engine.offered = undefined;
  yield* machine.engine.emit('D', 'option_selected', [option]);
}

function* onSelected(machine: Machine, dialog: Instance, option: Datum | undefined): Flow<Datum> {
  if (!(option instanceof Instance) || option.fields.has('inline:')) return null;
  option.fields.set('used', true).set('used_times', (numberOf(option.fields.get('used_times')) ?? 0) + 1);
  dialogs(machine).set('selected_option', option);
  yield* machine.tasks.start(machine.callMethod(dialog, '_option_selected', [option]));
  const method = `_on_option_${snakeCase(textOf(option.fields.get('id')))}`;
  if (!machine.hasOwnMethod(dialog, method)) return null;
  machine.depth = 0;
  yield* machine.callMethod(dialog, method, [option]);
  return yield* machine.callMethod(dialog, '_show_options', []);
}

const listenerOf = (machine: Machine, dialog: Instance): Callable =>
  new Callable(([option]) => onSelected(machine, dialog, option), dialog, '_on_option_selected');

const turning = (method: string): Method<Instance> =>
  function* (self, [ids], machine) {
    for (const id of Array.isArray(ids) ? ids : []) {
      const option = yield* machine.callMethod(self, 'get_option', [id]);
      if (option instanceof Instance) yield* machine.callMethod(option, method, []);
    }
    return null;
  };

export const DIALOG: Api = {
  methods: {
    ...each('_on_start _option_selected _on_build_options', () => null),
    *start(self, _, machine) {
      const { engine } = machine;
      if (dialogs(machine).get('current_dialog') === self) return null;
      dialogs(machine).set('current_dialog', self).set('active', true);
      yield* engine.emit('D', 'dialog_started', [self]);
      machine.depth = 0;
      yield* machine.callMethod(self, '_on_start', []);
      yield* machine.callMethod(self, '_show_options', []);
      yield engine.signal('D', 'dialog_finished');
      return yield* callValue(machine, engine.signal('D', 'option_selected'), 'disconnect', [
        listenerOf(machine, self),
      ]);
    },
    stop: (_, __, machine) => finishDialog(machine),
    *_show_options(self, _, machine) {
      if (dialogs(machine).get('active') !== true) return null;
      offer(machine, yield* optionsOf(machine, self), self);
      return yield* callValue(machine, machine.engine.signal('D', 'option_selected'), 'connect', [
        listenerOf(machine, self),
      ]);
    },
    *get_option(self, [id], machine) {
      return (yield* optionsOf(machine, self)).find(({ fields }) => fields.get('id') === textOf(id)) ?? null;
    },
    create_option: (_, [id = '', settings]) =>
      optionWith([['id', id], ...(settings instanceof Map ? settings : [])]),
    turn_on_options: turning('turn_on'),
    turn_off_options: turning('turn_off'),
    turn_off_forever_options: turning('turn_off_forever'),
  },
};

const configuring =
  (name: string): Method<Instance> =>
  (self, [value = true]) => {
    self.fields.set(name, value);
    return self;
  };

export const OPTION: Api = {
  properties: { script_name: ({ fields }) => fields.get('id') ?? '' },
  methods: {
    turn_on: (self, ...rest) =>
      self.fields.get('disabled') === true ? null : setting({ visible: true, used: false })(self, ...rest),
    turn_off: setting({ visible: false }),
    turn_off_forever: setting({ disabled: true }),
    ...Object.fromEntries(
      ['id', 'text', 'visible', 'disabled', 'always_on'].flatMap((name) => [
        [`set_${name}`, configuring(name)],
        [`with_${name}`, configuring(name)],
      ]),
    ),
  },
};

/** The class `PopochiuDialogOption`. */
export const NEW_OPTION: Method<Instance> = () => optionWith([]);

export const DIALOGS: Api = {
  starts: {
    active: () => false,
    ...each('current_dialog selected_option prev_dialog', () => null),
    ...each('dialog_started dialog_finished option_selected', () => new Signal()),
  },
  methods: {
    finish_dialog: (_, __, machine) => finishDialog(machine),
    get_instance: (_, [name], { engine }) => engine.within('dialogs', textOf(name)) ?? null,
    *say_selected(self, _, machine) {
      const option = self.fields.get('selected_option');
      if (option instanceof Instance) yield* machine.speech.say(PLAYER, option.fields.get('text') ?? '');
      return null;
    },
    *show_inline_dialog(self, [texts], machine) {
      const options = (Array.isArray(texts) ? texts : [UNSURE]).map((text, index) =>
        optionWith(Object.entries({ id: String(index), text, 'inline:': true })),
      );
      self.fields.set('active', true);
      offer(machine, options);
      const selected = machine.engine.signal('D', 'option_selected');
      yield selected;
      self.fields.set('active', self.fields.get('current_dialog') instanceof Instance);
      return selected.given[0] ?? null;
    },
  },
};
