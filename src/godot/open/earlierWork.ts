import type { Folder } from '../../formats/folder';
import { PROJECT_EXTENSION, readProjectFile } from '../../formats/projectFile';
import type { Project } from '../../project/project';
import { naming, unlessUnreadable } from '../fileText';
import type { GameFiles } from '../resource/gameFiles';

/** The names of the project files beside `project.godot`. */
export async function projectFilesIn(folder: Folder): Promise<string[]> {
  return (await folder.list('')).map(({ name }) => name).filter((name) => name.endsWith(PROJECT_EXTENSION));
}

/** The project that is kept in a game's folder. */
export async function earlierWork(
  files: GameFiles,
  skip: (reason: string) => void,
): Promise<{ file: string; project: Project } | undefined> {
  const [file, ...others] = await projectFilesIn(files.folder);
  if (others.length > 0) skip(`The game's folder has several project files, so none of them was read.`);
  if (!file || others.length > 0) return undefined;
  const project = await unlessUnreadable(
    skip,
    files.text(file).then((text) => naming(file, () => readProjectFile(text))),
  );
  return project && { file, project };
}
