import { LINES_PATH, readLinesJson } from '../../formats/linesJson';
import { PROJECT_EXTENSION, readProjectFile } from '../../formats/projectFile';
import type { GameObject, Project } from '../../project/project';
import { Table } from '../../project/table';
import { naming, unlessUnreadable } from '../fileText';
import type { GameFiles } from '../resource/gameFiles';

/** The lines that were last written into the game. */
export async function writtenLines(files: GameFiles): Promise<Project | undefined> {
  const text = await files.optionalText(LINES_PATH);
  return text === undefined ? undefined : naming(LINES_PATH, () => readLinesJson(text));
}

/** A lines file knows little of its objects, and nothing of which verbs the GUI has. */
function asWorkOn(fresh: Project, written: Project): Project {
  const objects = [...written.objects].map(([path, object]): [string, GameObject] => {
    const title = fresh.objects.get(path)?.title && object.title;
    return [path, { ...object, origin: { handlers: [], title } }];
  });
  const verbs = written.verbs.filter(
    ({ id }) => !/_\d+$/.test(id) && !fresh.verbs.some((verb) => verb.id === id),
  );
  return { ...written, name: fresh.name, verbs, objects: Table.of(objects) };
}

/** The writing that a game's folder already holds: a project file beside `project.godot`, or else its lines. */
export async function earlierWork(
  files: GameFiles,
  fresh: Project,
  skip: (reason: string) => void,
): Promise<{ file: string; project: Project } | undefined> {
  const [file, ...others] = (await files.folder.list(''))
    .map(({ name }) => name)
    .filter((name) => name.endsWith(PROJECT_EXTENSION));
  if (others.length > 0) skip(`The game's folder has several project files, so none of them was read.`);
  else if (file) {
    const reading = files.text(file).then((text) => naming(file, () => readProjectFile(text)));
    const project = await unlessUnreadable(skip, reading);
    if (project) return { file, project };
  }
  const written = await writtenLines(files);
  return written && { file: LINES_PATH, project: asWorkOn(fresh, written) };
}
