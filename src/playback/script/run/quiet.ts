import type { Scripts } from '../keys';
import type { Routine, Statement, Term } from '../tree';
import { visitStatements } from '../walk';
import { isLook, lastName, termOf } from '../words/names';

/** Popochiu's and Godot's functions that can be heard, or change what can happen next. */
const LOUD =
  /^(say.*|show_system_text|queue|cutscene|command_fallback|handle_command|goto_room|start|finish_dialog|show_inline_dialog|_show_options|turn_o.*|add|add_as_active|remove|discard|replace|clean_inventory|emit|emit_signal|call|callv|call_deferred|set|super)$/;
/** Loud only on one of Popochiu's objects, or on the script's own. */
const LOUD_ON_OBJECTS = /^(show|hide|enable|disable|stop|(en|dis)able_clickable)$/;
const CHANGES_ITS_OWNER =
  /^(append.*|push_\w+|insert|assign|erase|remove_at|clear|pop_\w+|merge|get_or_add|resize|fill)$/;

/** What skipping some statements would leave unknown. */
export interface Skipped {
  readonly targets: readonly Term[];
  /** They may leave their function or loop early, and so decide whether the rest of it runs. */
  readonly jumps: boolean;
}

const routinesByName = new WeakMap<Scripts, Map<string, Routine[]>>();

function routinesNamed(scripts: Scripts, name: string): readonly Routine[] {
  let byName = routinesByName.get(scripts);
  if (!byName) {
    byName = new Map();
    for (const key of scripts.keys())
      for (const routine of scripts.get(key)?.functions ?? [])
        byName.set(routine.name, [...(byName.get(routine.name) ?? []), routine]);
    routinesByName.set(scripts, byName);
  }
  return byName.get(name) ?? [];
}

/** `Story.flags` for `Story.flags["met"]`. Empty for what does not start with a name. */
function pathOf(target: Term): string {
  const [index, name] = [termOf(target, 'index'), termOf(target, 'name')];
  if (index) return pathOf(index.of);
  if (name?.of === undefined) return name?.name ?? '';
  return isLook(name.name) ? name.name : pathOf(name.of);
}

const isGlobal = (name: string): boolean => /^[A-Z]/.test(name);

/** The variables that a call would set, as its caller names them. Undefined when it is loud, or they cannot be named. */
function setByCall(
  routine: Routine,
  owner: Term | undefined,
  scripts: Scripts,
  seen: Set<Routine>,
): Term[] | undefined {
  if (seen.has(routine)) return [];
  seen.add(routine);
  const locals = new Set(routine.parameters?.map(({ name }) => name));
  visitStatements(routine.body, {
    statement: (each) => (each.kind === 'local' || each.kind === 'for') && locals.add(each.name),
  });
  const paths = ifQuiet(routine.body, scripts, seen)
    ?.targets.map(pathOf)
    .filter((path) => !locals.has(path.split('.')[0] ?? '') && !isLook(path));
  if (!paths || paths.includes('')) return undefined;
  const holder = owner === undefined ? 'self' : pathOf(owner);
  if (holder !== 'self' && !isGlobal(holder) && !paths.every(isGlobal)) return undefined;
  return paths.map((path) => ({
    kind: 'name',
    name: isGlobal(path) || holder === 'self' ? path : `${holder}.${path.replace(/^self\./, '')}`,
  }));
}

/**
 * Undefined when the statements could speak or move the story on. Otherwise nobody need be asked whether
 * they run: what they set is unknown from then on, and is asked about if it ever matters.
 */
export function ifQuiet(
  statements: readonly Statement[],
  scripts: Scripts,
  seen = new Set<Routine>(),
  isUnknown: (name: string) => boolean = () => false,
): Skipped | undefined {
  const targets: Term[] = [];
  let [isLoud, jumps] = [false, false];
  visitStatements(statements, {
    statement(statement) {
      isLoud ||= statement.kind === 'say' || statement.kind === 'play';
      jumps ||= /^(return|break|continue)$/.test(statement.kind);
      if (statement.kind !== 'set') return;
      isLoud ||= termOf(statement.target, 'name')?.name === 'R.current';
      targets.push(statement.target);
    },
    term(term) {
      const call = termOf(term, 'call');
      if (!call || isLoud) return;
      const { last, owner } = lastName(call);
      const method = last.replace(/^queue_/, '');
      const holder = termOf(owner, 'name') ?? termOf(owner, 'call');
      const isOnObject = owner === undefined || /^[CRID]\.|get_(prop|hotspot)$/.test(holder?.name ?? '');
      // A call on something unknown would be passed over in any case.
      if (owner !== undefined && isUnknown(pathOf(owner).split('.')[0] ?? '') && !method.startsWith('say'))
        return;
      const [property] = call.with ?? [];
      if (method === 'set' && typeof property === 'string' && !property.includes('.'))
        return void targets.push({ kind: 'name', name: property, ...(owner !== undefined && { of: owner }) });
      if (owner !== undefined && CHANGES_ITS_OWNER.test(method)) targets.push(owner);
      isLoud =
        LOUD.test(method) || call.name.startsWith('Lines.') || (isOnObject && LOUD_ON_OBJECTS.test(method));
      for (const routine of routinesNamed(scripts, last)) {
        const set = isLoud ? undefined : setByCall(routine, owner, scripts, seen);
        isLoud = !set;
        targets.push(...(set ?? []));
      }
    },
  });
  return isLoud ? undefined : { targets, jumps };
}
