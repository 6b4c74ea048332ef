import { parseOwner } from '../../playback/address';
import { roomContents } from '../library';
import type { Pool, Project } from '../project';
import { bubbleCount } from './bubbles';
import { LineRows } from './lineRows';
import { OwnerRows } from './ownerRows';
import type { PageOptions, PageRow } from './rows';
import { speakerRows } from './speakerRows';

/** All that an owner says, as the rows of one script. The rows hold no words of lines, only their places. */
export function layOutPage(project: Project, path: string, options: PageOptions): PageRow[] {
  const lines = new LineRows(project);
  const owner = parseOwner(path);
  const section = (of: string, label: string | undefined, rows: readonly PageRow[]): PageRow[] =>
    rows.length > 0
      ? [{ kind: 'object', key: `object ${of} ${label}`, depth: 0, path: of, label }, ...rows]
      : [];
  const { description, verbs, script } = new OwnerRows(project, path, lines, options).parts();
  if (owner?.kind === 'room') {
    if (options.onlyScript) return [...description, ...script];
    const things = roomContents(project, owner.name).flatMap((thing) => {
      const parts = new OwnerRows(project, thing, lines, options).parts();
      return section(thing, undefined, [...parts.description, ...parts.verbs, ...parts.script]);
    });
    return [...description, ...script, ...things, ...section(path, `Anything else in ${owner.name}`, verbs)];
  }
  const own = [...description, ...verbs, ...script];
  if (owner?.kind !== 'character') return own;
  return [
    ...own,
    ...section(path, `What ${owner.name} says elsewhere`, speakerRows(project, owner.name, lines)),
  ];
}

function hasSameRows(one: Pool | undefined, other: Pool | undefined): boolean {
  if (!one || !other || one.mode !== other.mode || one.lines.length !== other.lines.length) return false;
  return one.lines.every((line, index) => {
    const old = other.lines[index] ?? line;
    return (
      old === line ||
      (old.id === line.id && old.rival === line.rival && bubbleCount(old) === bubbleCount(line))
    );
  });
}

/** Whether only words have changed, so that a page's rows still stand. This is what keeps typing fast. */
export function onlyWordsChanged(before: Project, after: Project): boolean {
  const fields = ['objects', 'scripts', 'verbs', 'player'] as const;
  return (
    fields.every((field) => before[field] === after[field]) &&
    after.pools
      .changedKeys(before.pools)
      .every((key) => hasSameRows(after.pools.get(key), before.pools.get(key)))
  );
}
