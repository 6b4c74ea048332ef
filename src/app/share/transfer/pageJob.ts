import { type PageOptions, writePlayablePage } from '../../../formats/playable/write';
import { counted } from '../../../project/labels';
import { languageName, languageOf } from '../../../project/languages/languages';
import { roomNames } from '../../../project/library';
import { countLines, type Project } from '../../../project/project';
import { storedArt } from '../../../storage/gameArt';
import { projectTakes } from '../../../storage/projectTakes';
import type { ExportResult } from './exportResult';

export async function exportPage(
  project: Project,
  options: PageOptions,
  projectId: string,
): Promise<ExportResult> {
  const art = await storedArt(projectId);
  const gameArt = async (picture: string): Promise<Uint8Array | undefined> => {
    const blob = art?.get(picture);
    return blob && new Uint8Array(await blob.arrayBuffer());
  };
  const { content, extension, notes } = await writePlayablePage(project, options, {
    gameArt,
    takes: projectTakes(projectId),
  });
  const languages = [languageOf(project), ...project.locales].map(languageName).join(', ');
  const preview = `${counted(countLines(project), 'line')} in ${counted(roomNames(project).length, 'room')}\n${languages}`;
  return { file: new Blob([content]), extension, isText: false, notes, preview, isCut: false };
}
