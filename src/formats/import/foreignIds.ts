/** Linepool's ids are eight letters and digits. */
export const hasIdShape = (id: string): boolean => /^[a-z\d]{8}$/.test(id);

/** Whether the id before or after it is in use, as `line0002` is beside `line0001`. Random ids never run on so. */
function isCounted(id: string, isInUse: (id: string) => boolean): boolean {
  const digits = /\d+$/.exec(id)?.[0];
  if (digits === undefined) return false;
  const step = (by: number): string =>
    id.slice(0, -digits.length) + String(Number(digits) + by).padStart(digits.length, '0');
  return isInUse(step(1)) || isInUse(step(-1));
}

/** Whether an id can be taken for one that Linepool gave out, and not a row's number or a writer's own label. */
export const isOwnId = (id: string, isInUse: (id: string) => boolean): boolean =>
  hasIdShape(id) && !isCounted(id, isInUse);

/** Whether a file's ids, taken together, are Linepool's. Words of eight letters are not, for want of any digit. */
export function areOwnIds(ids: readonly string[]): boolean {
  const all = new Set(ids);
  const own = ids.filter((id) => isOwnId(id, (other) => all.has(other)));
  return own.length * 2 >= ids.length && own.some((id) => /\d/.test(id));
}
