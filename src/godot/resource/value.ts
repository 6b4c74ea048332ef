/** `Vector2(1, 2)`, `ExtResource("1_a")` and the like. */
export interface Construct {
  readonly type: string;
  readonly parts: readonly GodotValue[];
}

export type GodotValue =
  string | number | boolean | null | Construct | readonly GodotValue[] | ReadonlyMap<string, GodotValue>;

export type Properties = ReadonlyMap<string, GodotValue>;

type Maybe = GodotValue | undefined;

export function asText(value: Maybe): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function asNumber(value: Maybe): number | undefined {
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

export function asConstruct(value: Maybe): Construct | undefined {
  return typeof value === 'object' && value !== null && 'parts' in value ? value : undefined;
}

export function asList(value: Maybe): readonly GodotValue[] {
  return Array.isArray(value) ? value : [];
}

/** A text, or those of an array that holds nothing else. */
export function textsIn(value: Maybe): readonly string[] {
  if (typeof value === 'string') return [value];
  const packed = asConstruct(value);
  const parts = packed?.type === 'PackedStringArray' ? packed.parts : asList(value);
  return parts.every((part) => typeof part === 'string') ? parts : [];
}

export function asDictionary(value: Maybe): Properties {
  return value instanceof Map ? value : new Map();
}

/** The numbers of a vector, rectangle, colour or packed array. */
export function asNumbers(value: Maybe): number[] {
  return (asConstruct(value)?.parts ?? []).map((part) => asNumber(part) ?? 0);
}

/** As `#rrggbb`. */
export function asColor(value: GodotValue | undefined): string | undefined {
  const parts = asNumbers(value).slice(0, 3);
  const bytes = parts.map((part) => Math.round(Math.min(1, Math.max(0, part || 0)) * 255));
  return bytes.length === 3
    ? `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
    : undefined;
}
