import { type Content, repeats, shareOf, takesTurns } from './content';
import { type ColumnRole, folded, isRemark, isUsualVerb } from './headings';
import type { Roles } from './roles';
import { isBlank } from './sheet';

/** What sorts a sheet's rows into pools. With `file`, nothing does, and they are one pool. */
export type PoolsBy = 'object' | 'speaker' | 'key' | 'file';

/** More than this many, and they are not verbs: each would be a tab on every object. */
export const MAX_GUESSED_VERBS = 12;

const SPOKEN = /^(dialog(ue)?|speech|says|utterance|sentence|dialog(ue)?(text|line))s?$/;

const NARRATOR = /^(narrator|\?\?\?)$/i;

const holdsLabels = ({ shape }: Content): boolean => shape === 'name' || shape === 'code';

/** A blank object is the one above, so the first row must have one. */
const namesEveryRow = (content: Content): boolean => holdsLabels(content) && !content.startsBlank;

/** Gives a role to the first free column whose heading hints at it and whose content fits. */
function takeHint(
  roles: Roles,
  hinted: ColumnRole,
  role: ColumnRole,
  fits: (content: Content) => boolean,
): void {
  if (!roles.wants(role)) return;
  roles.columns[role] = roles
    .free()
    .find((column) => roles.claims[column]?.role === hinted && fits(roles.content(column) as Content));
}

/** Corrects headings that mean something else in a sheet of conversation. */
function reconsider(roles: Roles): void {
  const { columns, headings } = roles;
  const heading = (role: ColumnRole): string => folded(headings[columns[role] ?? -1] ?? '');
  const isSpeakers = roles.claims[columns.object ?? -1]?.role === 'speaker';
  const names = roles.content(columns.object);
  const isConversation =
    !!names && !roles.has('mode') && (takesTurns(names) || names.cells.some((name) => NARRATOR.test(name)));
  const namesSpeakers =
    !roles.isChosen('object') &&
    heading('object') === 'name' &&
    (SPOKEN.test(heading('text')) ||
      isConversation ||
      roles.claims.some((claim) => claim?.role === 'speaker')) &&
    !roles.has('verb') &&
    !roles.has('kind');
  if (roles.wants('speaker') && (isSpeakers || namesSpeakers)) roles.move('object', 'speaker');
  const ids = roles.content(columns.id);
  const idsAreNames = ids && holdsLabels(ids) && repeats(ids) && !roles.isChosen('id');
  if (idsAreNames && roles.wants('object') && !roles.has('speaker')) roles.move('id', 'object');
}

/** With no heading to go by, labels that never repeat are keys, a few repeated names speak, and others are things. */
function guessByContent(roles: Roles): void {
  const { columns, headings } = roles;
  const labels = roles.free().filter((column) => {
    const content = roles.content(column) as Content;
    const isUnclaimed = !roles.claims[column] && !isRemark(headings[column] ?? '');
    return isUnclaimed && holdsLabels(content) && content.cells.some((cell) => cell.length > 1);
  });
  const before = labels.filter((column) => column < (columns.text ?? 0));
  for (const column of before.length > 0 ? before : labels.filter((each) => isBlank(headings[each]))) {
    const content = roles.content(column) as Content;
    const isPlaced = roles.has('speaker') || roles.has('object');
    const isKey = !repeats(content) && (content.shape === 'code' || roles.languages.length > 0);
    const isPerson =
      content.distinct < content.cells.length &&
      content.shape === 'name' &&
      shareOf(content, (cell) => /\p{Ll}\p{Lu}/u.test(cell)) < 0.5;
    let role: ColumnRole | undefined;
    if (shareOf(content, isUsualVerb) > 0.5) role = 'verb';
    else if (isKey) role = roles.has('id') ? undefined : 'key';
    else if (!isPlaced)
      role =
        isPerson && !labels.some((each) => shareOf(roles.content(each) as Content, isUsualVerb) > 0.5)
          ? 'speaker'
          : 'object';
    // After the text, a word in small letters is more likely a flag for the game than anyone's name.
    const isFlag = column > (columns.text ?? 0) && shareOf(content, (cell) => /^\p{Ll}/u.test(cell)) > 0.5;
    if ((role === 'object' && content.startsBlank) || (isFlag && role !== 'verb' && role !== 'key')) continue;
    if (role && roles.wants(role)) columns[role] = column;
  }
}

/** Works out whose lines they are, in a sheet whose headings may name no object. */
export function guessOwner(roles: Roles): PoolsBy {
  const { columns } = roles;
  const hadObject = roles.has('object');
  reconsider(roles);
  if (roles.has('object') && hadObject) return 'object';
  if (!roles.has('object')) {
    takeHint(roles, 'speaker', 'speaker', holdsLabels);
    takeHint(roles, 'object', 'object', namesEveryRow);
    if (!roles.has('id')) takeHint(roles, 'key', 'key', (content) => !repeats(content));
    if (!roles.has('id'))
      takeHint(roles, 'id', 'key', (content) => holdsLabels(content) && !repeats(content));
    if (!roles.has('object') && !roles.has('speaker')) guessByContent(roles);
  }
  const isPlaced = (): boolean => roles.has('object') || roles.has('speaker');
  const hasKeys = [columns.key, columns.id].some((column) => roles.content(column)?.shape === 'code');
  if (isPlaced())
    takeHint(
      roles,
      'verb',
      'verb',
      (content) =>
        namesEveryRow(content) &&
        (content.distinct > 1 || content.cells.length < 4) &&
        content.distinct <= MAX_GUESSED_VERBS,
    );
  else if (!hasKeys) takeHint(roles, 'verb', 'object', namesEveryRow);
  if (roles.has('object')) return 'object';
  // Only Linepool gives lines ids. Another program's are keys.
  if (roles.has('id') && !roles.has('key')) roles.move('id', 'key');
  columns.id = undefined;
  if (!roles.isChosen('title')) columns.title = undefined;
  const isStringTable = roles.languages.length > 0 && hasKeys;
  if (roles.has('speaker') && !isStringTable) {
    columns.room = undefined;
    return 'speaker';
  }
  return roles.has('key') ? 'key' : 'file';
}
