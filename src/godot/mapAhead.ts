const LANES = 8;
/** For work that only waits for a folder. */
export const FETCHING_LANES = 64;

/** Maps in order, a few at a time, since a browser answers each request for a file slowly. */
export async function mapAhead<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
  lanes = LANES,
): Promise<Result[]> {
  const results: Result[] = [];
  const waiting = items.entries();
  const lane = async (): Promise<void> => {
    for (const [index, item] of waiting) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(lanes, items.length) }, lane));
  return results;
}
