import { parseOwner } from '../../playback/address';
import { baseLanguage, languageOf } from '../../project/languages/languages';
import { areOwnIds } from '../import/foreignIds';
import type { KnownLines } from '../import/knownLines';
import { type Content, shareOf } from './content';
import { sourceLanguageColumn } from './guessText';
import type { Roles } from './roles';

/** Whether the sheet translates lines that a project has, as opposed to bringing lines with their translations. */
export function onlyTranslates(roles: Roles, known: KnownLines): boolean {
  const { columns, languages } = roles;
  if ((languages.length === 0 && !roles.has('translation')) || (roles.has('object') && roles.has('text')))
    return false;
  const ids = roles.content(columns.id ?? columns.key)?.cells ?? [];
  const lineIds = ids.filter((id) => !parseOwner(id));
  if (roles.has('review') || (ids.length > 0 && (lineIds.length === 0 || areOwnIds(lineIds)))) return true;
  const { project } = known;
  if (project.pools.size === 0) return false;
  if (ids.length > 0 && (roles.has('source') || roles.has('translation'))) return true;
  const inOwnLanguage = sourceLanguageColumn(roles, project);
  const isOwn = baseLanguage(inOwnLanguage?.locale ?? '') === baseLanguage(languageOf(project));
  const source = columns.source ?? columns.text ?? (isOwn ? inOwnLanguage?.column : undefined);
  if (source === undefined) return ids.some((id) => known.withId(id) || known.withKey(id).length > 0);
  if (roles.has('object') || roles.has('speaker') || ids.some((id) => known.withKey(id).length > 0))
    return false;
  const isKnown = (text: string): boolean => known.worded(text).length > 0;
  if (shareOf(roles.content(source) as Content, isKnown) <= 0.5) return false;
  columns.source = source;
  roles.languages = languages.filter(({ column }) => column !== source);
  return true;
}
