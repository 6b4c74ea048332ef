const PLAIN_KEY = /^\w*$/;

/** `sort` is slow to start, and a large project has a great many small objects. */
function sortedKeys(value: object): string[] {
  const keys = Object.keys(value);
  return keys.every((key, index) => index === 0 || (keys[index - 1] as string) < key) ? keys : keys.sort();
}

/** JSON on one line with sorted keys: equal values give equal text, however they were built. */
export function stableJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(stableJson).join(', ')}]`;
  // JSON would write `null`, which nothing could read back as a number.
  if (typeof value === 'number' && !Number.isFinite(value)) return '0';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  let fields = '';
  for (const key of sortedKeys(value)) {
    const field = (value as Record<string, unknown>)[key];
    if (field !== undefined)
      fields += `${fields && ', '}${PLAIN_KEY.test(key) ? `"${key}"` : JSON.stringify(key)}: ${stableJson(field)}`;
  }
  return `{${fields}}`;
}

export function sameJson(one: unknown, other: unknown): boolean {
  return one === other || stableJson(one) === stableJson(other);
}
