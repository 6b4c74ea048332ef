import { describedAs, descriptionAddress, descriptionOf, titleLineOf } from '../../playback/title';
import { compact } from '../../project/edits/pools';
import { withTitleTranslations } from '../../project/edits/titles';
import type { GameObject, Pool, Project } from '../../project/project';

/** Whether a title is one that a writer gave, and not a description that has been reworded since. */
function isOwnTitle(title: string, path: string, file: Project, project: Project, game: Project): boolean {
  const lines = [descriptionOf(game, path), descriptionOf(file, path)];
  return !titleLineOf(project, path) && !lines.some((line) => line && describedAs(line) === title);
}

/**
 * `lines.json` repeats each object's description as its title. Release 1.0 kept its translations only there,
 * and they belong to the description's line. A title of the writer's own stays.
 */
export function withTitlesAsLines(file: Project, project: Project, game: Project): Project {
  const objects: [string, GameObject][] = [];
  const pools: [string, Pool][] = [];
  for (const [path, { title, translations, ...rest }] of file.objects) {
    const line = descriptionOf(game, path);
    if (!line || (title !== undefined && isOwnTitle(title, path, file, project, game))) continue;
    objects.push([path, compact(rest)]);
    if (translations && !descriptionOf(file, path))
      pools.push([
        descriptionAddress(path),
        { mode: 'next', lines: [withTitleTranslations(line, translations, game)] },
      ]);
  }
  return { ...file, objects: file.objects.withAll(objects), pools: file.pools.withAll(pools) };
}
