import { baseLanguage, languageOf } from '../../project/languages/languages';
import type { Project } from '../../project/project';
import { type Content, holdsWords, shareOf } from './content';
import { wordsOfHeading } from './headings';
import { type LanguageColumn, languageOfHeading } from './languageColumns';
import type { Roles } from './roles';
import { columnLetter } from './sheet';

const isCopyOf = (content: Content | undefined, other: Content | undefined): boolean =>
  !!content &&
  !!other &&
  content.cells.length > 0 &&
  shareOf(content, (cell) => other.cells.includes(cell)) > 0.9;

/** The column in the project's own language, or for a new project the one that the game seems to be written in. */
export function sourceLanguageColumn(roles: Roles, project: Project): LanguageColumn | undefined {
  const size = ({ column }: LanguageColumn): number => roles.content(column)?.cells.length ?? 0;
  const most = Math.max(0, ...roles.languages.map(size));
  const full = roles.languages.filter((each) => size(each) * 2 >= most);
  const own = languageOf(project);
  const keys = roles.content(roles.columns.key);
  const isNew = project.pools.size === 0 && project.language === undefined;
  return (
    (isNew ? full.find(({ column }) => isCopyOf(roles.content(column), keys)) : undefined) ??
    full.find(({ locale }) => locale === own) ??
    full.find(({ locale }) => baseLanguage(locale) === baseLanguage(own)) ??
    // Keys that are sentences are the source text themselves.
    (keys?.shape === 'sentence' ? undefined : full[0])
  );
}

/** `line` for `Line`, `Line 2` and `line_b`. */
const stemOf = (heading = ''): string =>
  wordsOfHeading(heading)
    .filter((word, index) => index === 0 || !/^(\d+|[a-z])$/.test(word))
    .join(' ');

const OTHER_WORDING = /^(alt|alternat(e|ive)|varia(nt|tion)|version)\b/;

/** The free columns that go on from the text column, as `Line 2` does from `Line 1`. */
function columnsLike(roles: Roles, text: number): number[] {
  const stem = stemOf(roles.headings[text]);
  return roles.free().filter((column) => {
    const other = stemOf(roles.headings[column]);
    const content = roles.content(column) as Content;
    const isAlike =
      stem !== '' &&
      (other === stem || OTHER_WORDING.test(other) || (/^\d+$/.test(other) && /^\d+$/.test(stem)));
    return column > text && isAlike && (holdsWords(content) || content.shape === 'empty');
  });
}

/** The free columns that could be the text, with the most sentences first. */
export function textCandidates(roles: Roles): number[] {
  const sentences = (column: number): number => roles.content(column)?.sentences ?? 0;
  return roles
    .free()
    .filter((column) => holdsWords(roles.content(column) as Content) && !roles.isRemark(column))
    .sort((one, other) => sentences(other) - sentences(one));
}

function plainTextColumn(roles: Roles): number | undefined {
  const candidates = textCandidates(roles);
  const hinted = candidates.filter((column) => roles.claims[column]?.role === 'text');
  const content = (column: number): Content => roles.content(column) as Content;
  const inSentences = (columns: number[]): number[] =>
    columns.filter((column) => content(column).shape === 'sentence');
  const among = [inSentences(hinted), inSentences(candidates), hinted].find((each) => each.length > 0) ?? [];
  const [best] = among;
  // A sheet that has one column can mean no other.
  if (best === undefined)
    return roles.contents.filter(({ shape }) => shape !== 'empty').length === 1 ? candidates[0] : undefined;
  const stem = stemOf(roles.headings[best]);
  const isKin = (column: number): boolean =>
    column === best || (stem !== '' && stemOf(roles.headings[column]) === stem);
  const rival = among.find(
    (column) => !isKin(column) && content(column).sentences * 2 > content(best).sentences,
  );
  if (rival !== undefined) {
    const [one, other] = [best, rival].sort((a, b) => a - b).map(columnLetter);
    roles.doubt ??= `Columns ${one} and ${other} could both be the text.`;
    return undefined;
  }
  // Under a heading that says nothing, one row is too little to go by.
  const isSlight = content(best).cells.length < 2 && !hinted.includes(best) && roles.headings.length > 0;
  return isSlight ? undefined : Math.min(...candidates.filter(isKin));
}

/** Finds the text where no heading names it, and any further columns of it. Gives its language, if the sheet tells. */
export function guessText(roles: Roles, project: Project): string | undefined {
  const { columns } = roles;
  let language: LanguageColumn | undefined;
  if (roles.wants('text') && roles.has('source')) roles.move('source', 'text');
  const isHinted = (): boolean =>
    roles
      .free()
      .some((column) => roles.claims[column]?.role === 'text' && roles.content(column)?.shape === 'sentence');
  if (roles.wants('text') && !isHinted()) {
    language = sourceLanguageColumn(roles, project);
    columns.text = language?.column;
  }
  if (roles.wants('text')) columns.text = plainTextColumn(roles);
  if (roles.wants('text') && roles.content(columns.key)?.shape === 'sentence') columns.text = columns.key;
  if (columns.text === undefined) return undefined;
  if (!roles.isChosen('text')) roles.moreTexts.push(...columnsLike(roles, columns.text));
  // As a translation, a copy of the text would hide every later edit from the players of that language.
  const text = roles.content(columns.text);
  language ??= roles.languages.find(
    ({ column, locale }) =>
      !roles.has('kind') &&
      baseLanguage(locale) === baseLanguage(languageOf(project)) &&
      isCopyOf(roles.content(column), text),
  );
  roles.languages = roles.languages.filter((each) => each !== language);
  const headed = roles.isChosen('text') ? languageOfHeading(roles.headings[columns.text] ?? '') : undefined;
  return (language ?? headed)?.locale;
}
