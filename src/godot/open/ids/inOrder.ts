const MAX_CELLS = 4_000_000;

/** The most pairs of places, one from each list, that match and keep both orders. */
export function pairsInOrder(
  count: number,
  otherCount: number,
  matches: (one: number, other: number) => boolean,
): [number, number][] {
  const pairs: [number, number][] = [];
  let [first, end, otherEnd] = [0, count, otherCount];
  for (; first < end && first < otherEnd && matches(first, first); first++) pairs.push([first, first]);
  while (first < end && first < otherEnd && matches(end - 1, otherEnd - 1)) pairs.push([--end, --otherEnd]);
  const [rows, columns] = [end - first, otherEnd - first];
  if (rows === 0 || columns === 0 || rows * columns > MAX_CELLS) return pairs;

  const lengths = new Uint16Array((rows + 1) * (columns + 1));
  const at = (row: number, column: number): number => lengths[row * (columns + 1) + column] as number;
  for (let row = rows - 1; row >= 0; row--) {
    for (let column = columns - 1; column >= 0; column--) {
      lengths[row * (columns + 1) + column] = matches(first + row, first + column)
        ? at(row + 1, column + 1) + 1
        : Math.max(at(row + 1, column), at(row, column + 1));
    }
  }
  for (let [row, column] = [0, 0]; row < rows && column < columns; ) {
    if (matches(first + row, first + column)) pairs.push([first + row++, first + column++]);
    else if (at(row + 1, column) >= at(row, column + 1)) row++;
    else column++;
  }
  return pairs;
}
