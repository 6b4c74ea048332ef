import { escapeText } from '../../markup/escapeText';
import { descriptionAddress, titleLineOf } from '../../playback/title';
import { castOf } from '../library';
import type { Edit, Line, Project, Translation } from '../project';
import { compact } from './pools';

/** Changes what players read of an object: its description's line, if it has one from a game. */
export function setTitle(path: string, title: string): Edit {
  return (project) => {
    const [object, line] = [project.objects.get(path), titleLineOf(project, path)];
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

/** A description's line, with the translations that were made of it as a title. Those are plain text. */
export function withTitleTranslations(line: Line, titles: readonly Translation[], project: Project): Line {
  const markup = (text: string): string => escapeText(text, castOf(project));
  const translations = titles.map(({ locale, text, source }) => ({
    locale,
    text: markup(text),
    source: markup(source),
  }));
  return translations.length > 0 ? { ...line, translations } : line;
}
