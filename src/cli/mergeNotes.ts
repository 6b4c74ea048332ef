import { countNews, kindOfNews, type News } from '../godot/sync/news';
import { counted } from '../project/labels';
import type { Conflict } from '../project/merge';

/** Additions lose nothing, and a first reading can bring thousands. */
const MAX_ADDED = 20;

const indented = (text: string): string => text.replaceAll('\n', '\n      ');

const heading = ({ place, subject }: Pick<News, 'place' | 'subject'>): string =>
  [place, subject !== 'line' && subject].filter(Boolean).join(', ');

/** A heading that counts the news, and then each of them. */
export function newsNotes(title: string, news: readonly News[]): string[] {
  if (news.length === 0) return [];
  const unlisted = new Set(news.filter((each) => kindOfNews(each) === 'added').slice(MAX_ADDED));
  return [
    `${title}: ${countNews(news)}.`,
    ...news
      .filter((each) => !unlisted.has(each))
      .map((each) => {
        const texts = [each.before, each.after].filter((text) => text !== undefined);
        return `  ${kindOfNews(each)} ${heading(each)}: ${indented(texts.join(' → '))}`;
      }),
    ...(unlisted.size > 0 ? [`  and ${unlisted.size} more added`] : []),
  ];
}

/** Both wordings of each. */
export function conflictNotes(conflicts: readonly Conflict[]): string[] {
  if (conflicts.length === 0) return [];
  return [
    `The project and the game have both changed ${counted(conflicts.length, conflicts.every(({ subject }) => subject === 'line') ? 'line' : 'thing')}:`,
    ...conflicts.flatMap((conflict) => [
      `  ${heading(conflict)}`,
      `    project: ${indented(conflict.ours ?? '(deleted)')}`,
      `    game:    ${indented(conflict.theirs ?? '(deleted)')}`,
    ]),
  ];
}

function outcomeOf({ key, ours, theirs }: Conflict): string {
  if (ours === undefined || theirs === undefined)
    return 'What one side deleted and the other changed stays in the project, as it was changed.';
  return key.startsWith('line\n')
    ? 'Of a line, both wordings are kept, and check reports it until you delete one.'
    : 'Of anything but a line, the project keeps its own.';
}

/** What a reading does with these, where nobody chooses. */
export const outcomeNotes = (conflicts: readonly Conflict[]): string[] => [
  ...new Set(conflicts.map(outcomeOf)),
];
