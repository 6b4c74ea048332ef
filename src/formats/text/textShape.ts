/** What a piece of text looks like. `code` covers keys, such as `KETTLE_1`, and bits of script. */
export type TextShape = 'sentence' | 'name' | 'number' | 'file' | 'code' | 'flag';

const LONGEST_LOOKED_AT = 200;
const FILE =
  /^(res|user|uid|https?):\/\/\S|\S\.(png|jpe?g|webp|gif|svg|bmp|tga|psd|wav|ogg|mp[34]|flac|tscn|tres|gd|cs|js|json|csv|txt|prefab|asset|anim|script|ttf|otf|glb)$/i;
const FLAG = /^(true|false|yes|no|none|null|nil|n\/a|[xyn]|[-–—]+)$/i;
const STYLING =
  /\[\/?[a-z_]+(?:[= ][^[\]]*)?\]|<\/?[a-z]+(?:[= ][^<>]*)?>| #(?:if|else|once|first|set|note|x\d).*/g;
const SCRIPT = /^[\w.$!]+\(.*\);?$|^[\w.$[\]"]+ *([-+!=<>]?=|[<>]) *[\w."-]+;?$/;
const SENTENCE_END = /[.!?…。！？～؟।][\s"'”’»」』)）*~}]*$/;
const SENTENCE_INSIDE = /\p{L}[.!?,…] +\p{L}+ \p{L}|[、，。！？]/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー]{8}/u;
const KEY = /^\S*([_/#@]|\p{L}\d|\d\p{L}|\p{L}[.:]\p{L}|\p{L}[.:-]\d|^\p{Ll}+\p{Lu})\S*$/u;

export function shapeOf(whole: string): TextShape {
  const start = whole.trim().slice(0, LONGEST_LOOKED_AT).normalize();
  if (FLAG.test(start)) return 'flag';
  if (FILE.test(start) && !/^\S+( \S+){3}/.test(start)) return 'file';
  if (!/\p{L}/u.test(start)) return /\d/.test(start) ? 'number' : /[.!?…]/.test(start) ? 'sentence' : 'flag';
  if (SCRIPT.test(start)) return 'code';
  const text = start.replace(STYLING, '');
  const words = text.split(/\s+/).filter((word) => /\p{L}/u.test(word)).length;
  if (words > 3 || SENTENCE_END.test(text) || SENTENCE_INSIDE.test(text) || UNSPACED.test(text))
    return 'sentence';
  return KEY.test(text) ? 'code' : 'name';
}

/** Short enough for a speaker, even one who ends like a sentence: `???`, or `Bo Jr.` */
export const mayBeName = (text: string): boolean => text.length <= 24 && text.trim().split(' ').length <= 3;

export const isSentence = (text: string): boolean => shapeOf(text) === 'sentence';
