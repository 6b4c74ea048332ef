import { describedAs, descriptionAddress, descriptionOf } from '../../playback/title';
import { compact } from '../../project/edits/pools';
import type { GameObject, Pool, Project } from '../../project/project';
import { withTitleTranslations } from '../../project/titles';

/**
 * Release 1.0 wrote each object's description into `lines.json` as its title, with its translations.
 * Those belong to the description's line. A title that differs from it is the writer's own, and stays.
 */
export function withTitlesAsLines(file: Project, game: Project): Project {
  const objects: [string, GameObject][] = [];
  const pools: [string, Pool][] = [];
  for (const [path, { title, translations, ...rest }] of file.objects) {
    const line = descriptionOf(game, path);
    if (!line || (title !== undefined && title !== describedAs(line))) continue;
    objects.push([path, compact(rest)]);
    if (translations && !descriptionOf(file, path))
      pools.push([
        descriptionAddress(path),
        { mode: 'next', lines: [withTitleTranslations(line, translations, game)] },
      ]);
  }
  return { ...file, objects: file.objects.withAll(objects), pools: file.pools.withAll(pools) };
}
