import { withNote } from '../../formats/sheets/cueColumns';
import { noteOf } from '../../markup/notes';
import { isScriptAddress } from '../../playback/address';
import { deepEqual } from '../../project/deepEqual';
import { compact } from '../../project/edits/pools';
import { rivalOf } from '../../project/game/rivals';
import { fingerprint } from '../../project/game/seen';
import { type Conflict, Decisions, type MergeChoice, type Versions } from '../../project/merge/decisions';
import { mergePools } from '../../project/merge/mergePools';
import type { GameObject, Line, Pool } from '../../project/project';
import type { Table } from '../../project/table';
import { type Ancestry, baseValue, LOST, poolVersions } from './baseWords';
import { objectKey, objectPrint, settingsKey, valuePrint, variableKey, type Words } from './cells';

export interface MergedWords extends Words {
  readonly conflicts: readonly Conflict[];
}

type Pools = Table<Pool>;

const linesIn = (pools: Pools): Map<string, Line> =>
  new Map(pools.values().flatMap(({ lines }) => lines.map((line) => [line.id, line])));

const isSameText = (one: string, other: string): boolean =>
  one === other || fingerprint(one) === fingerprint(other);

/** A game holds no notes, nor what a translation was made from. Lacking them is no change. */
function dressed(address: string, theirs: Line, ours: Line | undefined): Line {
  if (!ours) return theirs;
  const kept = (text: string, own: string): string =>
    isSameText(text, own) ? own : withNote(text, noteOf(own));
  const translations = theirs.translations?.map((each) => {
    const own = ours.translations?.find(({ locale }) => locale === each.locale);
    return own && isSameText(own.text, each.text) ? own : { ...each, text: kept(each.text, own?.text ?? '') };
  });
  const facts = isScriptAddress(address)
    ? {}
    : { key: theirs.key ?? ours.key, game: (ours.game ?? theirs.game) && { ...ours.game, ...theirs.game } };
  return compact({
    ...theirs,
    ...facts,
    text: kept(theirs.text, ours.text),
    translations,
    rival: ours.rival,
  });
}

function dressedPools(theirs: Pools, ours: Pools): Pools {
  let known: Map<string, Line> | undefined;
  return theirs.withAll(
    [...theirs].map(([address, pool]) => {
      const own = ours.get(address);
      if (deepEqual(pool, own)) return [address, own];
      known ??= linesIn(ours);
      const lines = pool.lines.map((line) => dressed(address, line, known?.get(line.id)));
      return [address, compact({ ...pool, replaces: pool.replaces ?? own?.replaces, lines })];
    }),
  );
}

/** The id of a line whose words, or whose translation, both sides have changed and still have. */
function rewordedTwice({ key, ours, theirs }: Conflict): string | undefined {
  const [kind, id] = key.split('\n');
  return kind === 'line' && ours !== undefined && theirs !== undefined ? id : undefined;
}

/** Where nobody has chosen, their wording keeps the id, and ours stands after it as its rival. */
function withBothWordings(
  versions: Versions<Pools>,
  decisions: Decisions,
  choices: ReadonlyMap<string, MergeChoice>,
): Pools {
  const first = mergePools(versions, decisions);
  const open = [...decisions.conflicts.values()].filter(
    (each) => rewordedTwice(each) && !choices.has(each.key),
  );
  if (open.length === 0) return first;
  const favouring = (side: MergeChoice): Pools =>
    mergePools(
      versions,
      new Decisions(new Map([...choices, ...open.map(({ key }) => [key, side] as const)])),
    );
  const [pools, ours, ids] = [
    favouring('theirs'),
    linesIn(favouring('ours')),
    new Set(open.map(rewordedTwice)),
  ];
  return pools.withAll(
    [...pools].map(([address, pool]) => {
      const lines = pool.lines.flatMap((line) => {
        const rival = ids.has(line.id) && rivalOf(ours.get(line.id) ?? line, isScriptAddress(address));
        return rival && !ours.has(rival.id) ? [line, rival] : [line];
      });
      return [address, { ...pool, lines }];
    }),
  );
}

function mergedPools(
  sides: { ours: Pools; theirs: Pools },
  ancestry: Ancestry,
  decisions: Decisions,
  choices: ReadonlyMap<string, MergeChoice>,
): Pools {
  const { ours } = sides;
  const isNew = ({ lines }: Pool): boolean => lines.length > 0 && !lines.some(({ id }) => ancestry.cell(id));
  // A game that is opened for the first time has nothing to be merged with.
  if (ours.size === 0 && sides.theirs.values().every(isNew)) return sides.theirs;
  const theirs = dressedPools(sides.theirs, ours);
  const addresses = theirs.changedKeys(ours).filter((key) => !deepEqual(ours.get(key), theirs.get(key)));
  const merged = withBothWordings(
    poolVersions({ ours, theirs }, addresses.sort(), ancestry),
    decisions,
    choices,
  );
  return ours.withAll(
    [...merged].map(([address, pool]) => {
      const isWanted =
        pool.lines.length > 0 ||
        (!isScriptAddress(address) &&
          ((ours.has(address) && theirs.has(address)) || !ancestry.cell(settingsKey(address))));
      return [address, !isWanted ? undefined : deepEqual(pool, ours.get(address)) ? ours.get(address) : pool];
    }),
  );
}

const describeObject = ({ title, translations = [] }: GameObject): string =>
  [title, ...translations.map(({ locale, text }) => `${locale}: ${text}`)].filter(Boolean).join('\n') ||
  'No title';

/** The merge by id, for two sides whose base is known only by its fingerprints. */
export function mergeWords(
  ours: Words,
  theirs: Words,
  ancestry: Ancestry,
  choices: ReadonlyMap<string, MergeChoice> = new Map(),
): MergedWords {
  const decisions = new Decisions(choices);
  const pools = mergedPools({ ours: ours.pools, theirs: theirs.pools }, ancestry, decisions, choices);
  const variables = theirs.variables
    .changedKeys(ours.variables)
    .sort()
    .map((name) => {
      const sides = { ours: ours.variables.get(name), theirs: theirs.variables.get(name) };
      const base = baseValue(ancestry.cell(variableKey(name)), [sides.ours, sides.theirs], valuePrint, LOST);
      const question = { key: `variable\n${name}`, place: '', subject: `variable ${name}` };
      return [name, decisions.value(question, { base, ...sides })] as const;
    });
  const objects = theirs.objects
    .changedKeys(ours.objects)
    .sort()
    .map((path) => {
      const sides = { ours: ours.objects.get(path), theirs: theirs.objects.get(path) };
      if (sides.ours && sides.theirs && objectPrint(sides.ours) === objectPrint(sides.theirs))
        return [path, sides.ours] as const;
      const base = baseValue(ancestry.cell(objectKey(path)), [sides.ours, sides.theirs], objectPrint, {
        title: LOST,
      });
      const question = { key: `title\n${path}`, place: path, subject: 'title' };
      return [path, decisions.value(question, { base, ...sides }, describeObject)] as const;
    });
  return {
    pools,
    variables: ours.variables.withAll(variables),
    objects: ours.objects.withAll(objects),
    // Whichever order or pool is taken, every word stays.
    conflicts: [...decisions.conflicts.values()].filter(({ key }) => !/^(order|move)\n/.test(key)),
  };
}
