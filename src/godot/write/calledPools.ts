import { gdString } from '../../formats/gdscript/syntax';
import { joinAddress, splitAddress } from '../../playback/address';
import { InputError } from '../../project/inputError';
import type { Project } from '../../project/project';
import { lineIn, type Script } from '../script/script';
import { callOf, descendants, type Syntax, stringOf } from '../script/syntax';
import type { Draft } from './draft';

/** Which argument of each of the addon's functions is an address. */
function addressArgument(name: string): number | undefined {
  if (/^((queue_)?play(_part)?|pick|text)$/.test(name)) return 0;
  return name === 'answer' ? 2 : name === 'answer_part' ? 4 : undefined;
}

function addressesIn({ root, source }: Script): Syntax[] {
  if (!source.includes('Lines.')) return [];
  return [...descendants(root)].flatMap((node) => {
    const call = node.type === 'attribute' ? callOf(node) : undefined;
    const [, name] = /^Lines\.(\w+)(\.bind)?$/.exec(`${call?.receiver}.${call?.method}`) ?? [];
    const literal = name && call?.parameters[addressArgument(name) ?? -1];
    return literal && stringOf(literal) ? [literal] : [];
  });
}

/** The addon also takes an ending of an address. */
function poolNamed({ pools }: Project, name: string): string | undefined {
  return pools.has(name) ? name : pools.keys().find((address) => address.endsWith(`/${name}`));
}

/** Where a pool has gone, whether its object was renamed in the project, in Godot or in both. */
function successorOf(
  name: string,
  scriptOwner: string,
  { played: project, reading }: Draft,
): string | undefined {
  const written = poolNamed(reading.project, name);
  const { owner, verb } = splitAddress(written ?? name);
  const heir = [...project.objects].find(([, { origin }]) => origin?.formerly?.includes(owner))?.[0];
  if (heir && project.pools.has(joinAddress(heir, verb))) return joinAddress(heir, verb);
  const ids = new Set(reading.project.pools.get(written ?? name)?.lines.map(({ id }) => id));
  const holder = [...project.pools].find(
    ([address, { lines }]) => splitAddress(address).verb === verb && lines.some(({ id }) => ids.has(id)),
  );
  if (holder) return holder[0];
  const isGone = name.includes('/') && !reading.game.things.some(({ path }) => path === owner);
  return isGone && project.pools.has(joinAddress(scriptOwner, verb))
    ? joinAddress(scriptOwner, verb)
    : undefined;
}

/**
 * The pools that the game's scripts name. Calls follow a pool that was renamed, and a write that would
 * take a pool from under a call is refused.
 */
export function followCalls(draft: Draft): Set<string> {
  const called = new Set<string>();
  const orphans: string[] = [];
  for (const { script, owner } of draft.reading.game.scripts) {
    for (const literal of addressesIn(script)) {
      const name = stringOf(literal) as string;
      const present = poolNamed(draft.played, name);
      const address = present ?? successorOf(name, owner, draft);
      const place = `${script.path}:${lineIn(script, literal)} plays ${name}`;
      if (address) called.add(address);
      if (present) continue;
      if (address && script.faultLine === undefined) draft.edits.replace(script, literal, gdString(address));
      else if (address || poolNamed(draft.reading.project, name)) orphans.push(place);
      else draft.warnings.push(`${place}, which has no lines yet.`);
    }
  }
  if (orphans.length === 0) return called;
  const [pools, calls] =
    orphans.length === 1 ? ['a pool that is', 'the call'] : ['pools that are', 'the calls'];
  throw new InputError(
    [
      `Nothing was written, as the game would be left calling ${pools} gone. Put a line back, or have ${calls} taken out.`,
      ...orphans.map((place) => `  ${place}`),
    ].join('\n'),
  );
}
