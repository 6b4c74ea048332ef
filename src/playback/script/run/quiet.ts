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

function rootOf(target: Term): string {
  const index = termOf(target, 'index');
  return index ? rootOf(index.of) : (termOf(target, 'name')?.name.split('.')[0] ?? '');
}

/** It says nothing, and sets only its own variables and the looks of things. */
function isInert(routine: Routine, scripts: Scripts, seen: Set<Routine>): boolean {
  if (seen.has(routine)) return true;
  seen.add(routine);
  const locals = new Set(routine.parameters?.map(({ name }) => name));
  visitStatements(routine.body, { statement: (each) => each.kind === 'local' && locals.add(each.name) });
  const skipped = ifQuiet(routine.body, scripts, seen);
  return !!skipped?.targets.every(
    (target) => locals.has(rootOf(target)) || isLook(termOf(target, 'name')?.name ?? ''),
  );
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
      if (owner !== undefined && isUnknown(rootOf(owner)) && !method.startsWith('say')) return;
      const [property] = call.with ?? [];
      if (method === 'set' && typeof property === 'string' && !property.includes('.'))
        return void targets.push({ kind: 'name', name: property, ...(owner !== undefined && { of: owner }) });
      if (owner !== undefined && CHANGES_ITS_OWNER.test(method)) targets.push(owner);
      isLoud =
        LOUD.test(method) ||
        call.name.startsWith('Lines.') ||
        (isOnObject && LOUD_ON_OBJECTS.test(method)) ||
        routinesNamed(scripts, last).some((routine) => !isInert(routine, scripts, seen));
    },
  });
  return isLoud ? undefined : { targets, jumps };
}
