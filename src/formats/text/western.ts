/** The letters beyond ASCII of each language that Windows-1252 serves. */
const ALPHABETS = [
  'àâæçéèêëîïôœùûüÿ',
  'äöüßé',
  'áéíñóúü',
  'áàâãçéêíóôõúü',
  'àèéìòóù',
  'åäöé',
  'æøåé',
  'àçèéíïòóúü',
  'áéëïóöü',
];
const ONE_LETTER_WORDS = 'àèéóôåøö';
const SIGNS = '‘’“”–—…€£°©®™«»‹›„‚·•×½¼¾ºª§\u00a0\u00ad';

function isPlausibleWord(word: string): boolean {
  if (word.length === 1) return ONE_LETTER_WORDS.includes(word.toLowerCase());
  // Other alphabets, read as this one, come out as runs of accents or as capitals inside words.
  return /[A-Za-z]/.test(word) && !/[^A-Za-z]{4}|\p{Ll}(?![A-Z])\p{Lu}/u.test(word);
}

/**
 * Whether bytes that were read as Windows-1252 came out as a Western language. Statistical detectors
 * cannot tell on a short file, and a wrong guess would store garbled text.
 */
export function readsAsWestern(text: string): boolean {
  const letters = new Set<string>();
  for (const [word] of text.matchAll(/[A-Za-zÀ-ÖØ-öø-ÿŒœŸ]+/g)) {
    if (!/[^A-Za-z]/.test(word)) continue;
    if (!isPlausibleWord(word)) return false;
    for (const letter of word.toLowerCase()) if (letter > 'z') letters.add(letter);
  }
  for (const { 0: sign, index } of text.matchAll(/[^\p{ASCII}À-ÖØ-öø-ÿŒœŸ]/gu)) {
    const afterLetter = /\p{L}/u.test(text.charAt(index - 1));
    const inWord = afterLetter && /\p{L}/u.test(text.charAt(index + 1));
    if ('¿¡'.includes(sign) ? afterLetter : !SIGNS.includes(sign)) return false;
    if (inWord && !'’–—…·\u00a0\u00ad'.includes(sign)) return false;
  }
  return ALPHABETS.some((alphabet) => [...letters].every((letter) => alphabet.includes(letter)));
}
