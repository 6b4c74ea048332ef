import { parseResponse } from '../../markup/parseResponse';
import { referencesOf } from '../../markup/walk';
import type { Project } from '../../project/project';
import type { ExportedPool } from './handlers';

/** What these arrays cannot carry themselves, and the addon looks up in the lines file. */
export function needsOfLinesFile(project: Project, pools: readonly ExportedPool[]): string[] {
  const needs = new Set<string>();
  for (const { text, translations } of pools.flatMap(({ pool }) => pool.lines)) {
    if (translations) needs.add('translations');
    if (!/[@$]/.test(text)) continue;
    for (const { kind, name } of referencesOf(parseResponse(text, undefined))) {
      if (kind === 'phrase') needs.add('phrases');
      if (kind === 'variable' && project.variables.get(name)) needs.add('the starting values of variables');
    }
  }
  if (needs.size === 0) return [];
  return [
    `These lines use ${[...needs].sort().join(' and ')}, which come from the lines file: add linepool/lines.json to the game as well.`,
  ];
}
