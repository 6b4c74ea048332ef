/** JSON on one line with sorted keys: equal values give equal text, however they were built. */
export function stableJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(stableJson).join(', ')}]`;
  // JSON would write `null`, which nothing could read back as a number.
  if (typeof value === 'number' && !Number.isFinite(value)) return '0';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([key, field]) => `${JSON.stringify(key)}: ${stableJson(field)}`);
  return `{${fields.join(', ')}}`;
}

export function sameJson(one: unknown, other: unknown): boolean {
  return one === other || stableJson(one) === stableJson(other);
}
