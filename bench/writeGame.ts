import type { Folder } from '../src/formats/folder';
import { updateOf } from '../src/godot/open/openGame';
import type { ScriptParser } from '../src/godot/script/parser';
import { planWrite } from '../src/godot/write/planWrite';
import type { Project } from '../src/project/project';

const ADDRESS = 'rooms/R5/props/P5:click';

/** What the app does from pressing Write to having written, for one reworded line. Gives the project as it then is. */
export async function writeOneChange(
  folder: Folder,
  parse: ScriptParser,
  project: Project,
): Promise<Project> {
  const pool = project.pools.get(ADDRESS);
  if (!pool) throw new Error(`The game has no ${ADDRESS}.`);
  const lines = pool.lines.map((line) => ({ ...line, text: `${line.text} More.` }));
  const edited = { ...project, pools: project.pools.with(ADDRESS, { ...pool, lines }) };
  const options = { files: new Map(), writer: 'bench', installs: 'ifNeeded' } as const;
  const plan = await planWrite(folder, edited, parse, options);
  const meeting = await plan.apply();
  if (plan.changes.length !== 1 || !meeting) throw new Error('The reworded line was not written.');
  return updateOf(meeting).project;
}
