import { escapeText } from '../markup/escapeText';
import { descriptionAddress, descriptionOf } from '../playback/title';
import { compact } from './edits/pools';
import { castOf } from './library';
import type { Edit } from './project';

/** Changes what players read of an object: its description's line, if it has one from a game. */
export function setTitle(path: string, title: string): Edit {
  return (project) => {
    const [object, line] = [project.objects.get(path), descriptionOf(project, path)];
    if (line) {
      const lines = [{ ...line, text: escapeText(title, castOf(project)) }];
      return { ...project, pools: project.pools.with(descriptionAddress(path), { mode: 'next', lines }) };
    }
    if (!object) return project;
    return {
      ...project,
      objects: project.objects.with(path, compact({ ...object, title: title || undefined })),
    };
  };
}
