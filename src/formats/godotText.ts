const UNREADABLE = /[\0\p{Cs}]/gu;

/** Godot's strings hold neither NUL nor half a surrogate pair, and it refuses a whole file for one. */
export function godotText(text: string): string {
  return text.replace(UNREADABLE, '\uFFFD');
}
