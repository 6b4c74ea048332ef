const withoutMarks = (text: string): string => text.replace(/\[[^\]]*\]|%[-+\d.*]*[a-zA-Z]|\{\w*\}/g, '');

export const hasWords = (text: string): boolean => /[\p{L}\p{N}]/u.test(withoutMarks(text));
export const hasLetters = (text: string): boolean => /\p{L}/u.test(withoutMarks(text));

const isPath = (text: string): boolean =>
  /^(\w+:\/\/|#[\da-f]{3,8}$)|^\S*\w\/\w\S*$|^[\w-]+\.[a-z]{2,4}$/i.test(text);

/** As `open_door`, `idle`, `walkLeft` or `res://a.png`: written for the code, and not for a player. */
export function looksLikeKey(text: string): boolean {
  return isPath(text) || /^[a-z][\w.:-]*\w$|^[a-z]$|^\w*_\w*$|^[A-Z][a-z]+[A-Z\d]\w*$/.test(text);
}

/** Two words or more, or a sentence in a script that has no spaces. */
export function looksLikeProse(text: string): boolean {
  return !isPath(text) && /\p{L}\S*\s+\S*\p{L}|[。！？]/u.test(withoutMarks(text).slice(0, 500));
}

/** A key or a variable that is named for what players read. */
export function isNamedForText(name: string): boolean {
  return /(text|hover|label|inspect|description|desc|title|caption|tooltip|message|hint|display_name)s?$/i.test(
    name,
  );
}
