import type { ImportOptions } from '../import/options';
import { mayBeName } from '../text/textShape';
import { type Content, repeats, shareOf } from './content';
import { type Claim, type ColumnRole, HINT } from './headings';
import { findLanguages, languageOfHeading } from './languageColumns';
import { Roles } from './roles';
import { columnLetter, isBlank, type Row } from './sheet';
import { CAN_READ } from './values';

/** Whether what a column holds bears out what its heading says. */
function bearsOut(roles: Roles, column: number, { role, rank }: Claim): boolean {
  const content = roles.content(column) as Content;
  const { shape } = content;
  const hasObjects =
    roles.has('object') || roles.claims.some((claim) => claim?.role === 'object' && claim.rank < 2);
  const hasOtherText = (): boolean =>
    roles.contents.some((other, index) => {
      const claim = roles.claims[index];
      const isSpokenFor = claim && claim.rank < HINT && claim.role !== 'text' && claim.role !== 'source';
      return index !== column && other.shape === 'sentence' && !isSpokenFor && !roles.isRemark(index);
    });
  const canRead = CAN_READ[role];
  if (shape === 'empty') return true;
  // Under our own headings, a value that cannot be read is a slip, and is reported as one.
  if (canRead && hasObjects && (rank === 0 || content.cells.length === 1)) return true;
  if (canRead)
    return shareOf(content, canRead) > 0 && (role !== 'emotion' || shape !== 'number' || hasObjects);
  if (role === 'text') {
    const isNumbers = shareOf(content, (cell) => /^\d+$/.test(cell)) >= 0.5;
    const isLabel = isNumbers || (shape === 'name' ? rank > 0 && repeats(content) : shape !== 'sentence');
    const countsRows = content.cells.length > 1 && content.cells.every((cell, row) => cell === `${row + 1}`);
    if (countsRows && rank > 0) return false;
    return (
      !isLabel || content.sentences > 0 || (rank === 0 && hasObjects && roles.has('kind')) || !hasOtherText()
    );
  }
  // Beside a key, words under "id" are Indonesian.
  const isBesideKey =
    roles.claims.some((claim) => claim?.role === 'key') &&
    roles.headings.some((heading) => languageOfHeading(heading)?.by === 'code');
  if (role === 'id')
    return shape !== 'sentence' && !(shape === 'name' && isBesideKey && column > 0 && !hasObjects);
  if (role === 'speaker') {
    const areNames = repeats(content) || (rank < 2 && content.cells.every(mayBeName));
    return hasObjects || shape === 'name' || shape === 'code' || (shape === 'sentence' && areNames);
  }
  if (role === 'verb' && rank > 1 && shape === 'number') return hasObjects;
  if (role === 'object' && rank > 1 && content.startsBlank && roles.has('speaker')) return false;
  if (role === 'object' || role === 'room' || role === 'verb') return rank < 2 || shape !== 'file';
  return true;
}

/** Gives each column the role that its heading names, unless its content says otherwise. */
export function assignRoles(
  headings: Row,
  contents: readonly Content[],
  chosen: ImportOptions['columns'],
): Roles {
  const roles = new Roles(headings, contents, chosen);
  const claims = roles
    .free()
    .flatMap((column) => {
      const claim = roles.claims[column];
      if (!claim || claim.rank >= HINT || roles.isChosen(claim.role)) return [];
      const isLanguage = claim.role !== 'id' && languageOfHeading(headings[column] ?? '');
      // Between equal headings for the text, sentences come before single words, and those before numbers.
      const shape = claim.role === 'text' ? contents[column]?.shape : 'sentence';
      const lag = shape === 'sentence' ? 0 : shape === 'name' ? 0.25 : 0.5;
      return isLanguage ? [] : [{ claim, column, rank: claim.rank + lag }];
    })
    .sort((one, other) => one.rank - other.rank);
  const ranks = new Map<ColumnRole, number>();
  // Whether there is a `kind` bears on the text, so that comes last.
  for (const { claim, rank, column } of claims.toSorted(
    (one, other) => Number(one.claim.role === 'text') - Number(other.claim.role === 'text'),
  )) {
    const { role } = claim;
    const earlier = roles.columns[role];
    if (!bearsOut(roles, column, claim)) continue;
    if (earlier === undefined) {
      roles.columns[role] = column;
      ranks.set(role, rank);
    } else if (role === 'text' && headings[earlier] === headings[column]) roles.moreTexts.push(column);
    else if (ranks.get(role) === rank && role !== 'translation' && role !== 'note') {
      roles.contested[role] = earlier;
      roles.doubt ??= `Columns ${columnLetter(earlier)} and ${columnLetter(column)} could both be the ${role}.`;
    }
  }
  const headed = roles.free().filter((column) => !isBlank(headings[column]));
  roles.languages = findLanguages(headings, contents, headed, roles.content(roles.columns.text));
  // In a list of things and their lines, "item" heads the things.
  if (!roles.has('object') && !roles.isChosen('item') && !roles.isChosen('object'))
    roles.move('item', 'object');
  return roles;
}
