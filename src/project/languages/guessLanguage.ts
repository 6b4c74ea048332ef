import type { Project } from '../project';
import { baseLanguage, languageName } from './languages';

/** The commonest short words of each language that is written in Latin letters. */
const COMMON_WORDS = Object.entries({
  en: "the and you that this is it to of i my with what not have was are it's don't can't i'm there here for be just an at",
  es: 'el la los las que de y es un una no por con para está qué pero mi lo se del al muy hay puedo esto eso aquí yo más tengo ya',
  fr: "le la les de des et est un une je pas que ce c'est ne vous tu il du pour ça avec mais qui dans j'ai suis au rien très",
  pt: 'o os as que de e é um uma não por com para está eu isso mas meu do da em muito você aqui posso isto tem mais na no',
  de: 'der die das und ist ein eine ich nicht es zu mit du sie was den auf aber hier kann mir mich noch dem auch sich habe',
  it: "il la che di e è un una non per con sono questo ma mi lo io gli del cosa qui ho posso più della molto c'è niente",
  nl: 'de het een en is ik niet dat je van op te met wat er maar hier dit kan zijn mijn heb geen voor naar ook',
  pl: 'nie to się jest na że w i z co tak ale jak mnie do tu mam ten czy mi już jestem tego może',
  cs: 'to je se na že ne co tak ale jak já jsem tady mi už není ten mám s v by jsi tohle',
  sv: 'och det är en ett jag inte att på som du med har den här vad men kan för av till mig',
  da: 'og det er en et jeg ikke at på som du med har den her hvad men kan for af til mig noget',
  nb: 'og det er en et jeg ikke å på som du med har den her hva men kan for av til meg noe',
  fi: 'on ei ja se en että mitä tämä minä olen ole mutta niin kuin voi täällä nyt oli vain sen',
  tr: 'bir bu ve ne ben değil çok için var yok ama mi sen gibi daha şey bunu burada beni',
  id: 'yang dan ini itu aku tidak di ke saya kamu ada dengan untuk apa akan sudah bisa juga ya harus',
  ro: 'și este un o nu de la că în pe cu ce să am mai asta dar sunt pentru aici',
  hu: 'a az és nem egy hogy ez van is de meg itt én csak már nincs vagy még kell',
  ca: 'el la els les que de i és un una no per amb això però ho hi molt puc aquí més tinc',
  vi: 'tôi không là có và của một này được bạn đã những gì đây cái với cho',
}).map(([locale, words]) => [locale, new Set(words.split(' '))] as const);

/** Languages that their letters give away. The first that fits wins. */
const ALPHABETS: readonly (readonly [locale: string, letters: RegExp, sign?: RegExp])[] = [
  ['ja', /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu, /[\p{sc=Hiragana}\p{sc=Katakana}]/u],
  ['zh', /\p{sc=Han}/gu],
  ['ko', /\p{sc=Hangul}/gu],
  ['uk', /\p{sc=Cyrillic}/gu, /[їєґ]/],
  ['sr', /\p{sc=Cyrillic}/gu, /[ђћ]/],
  ['bg', /\p{sc=Cyrillic}/gu, /^(?!.*[ыэё]).*ъ/s],
  ['ru', /\p{sc=Cyrillic}/gu],
  ['el', /\p{sc=Greek}/gu],
  ['he', /\p{sc=Hebrew}/gu],
  ['fa', /\p{sc=Arabic}/gu, /[پچژگ]/],
  ['ar', /\p{sc=Arabic}/gu],
  ['th', /\p{sc=Thai}/gu],
  ['hi', /\p{sc=Devanagari}/gu],
];

const SAMPLED_POOLS = 300;
const LINES_A_POOL = 30;
/** Fewer common words than this could be chance. */
const ENOUGH_WORDS = 3;

/** The language of some text, when it shows plainly. */
export function guessLanguage(sample: string): string | undefined {
  const text = sample.toLowerCase().replaceAll('’', "'");
  const latin = text.match(/\p{sc=Latin}/gu)?.length ?? 0;
  const byLetters = ALPHABETS.find(
    ([, letters, sign]) => (text.match(letters)?.length ?? 0) * 2 > latin && (sign?.test(text) ?? true),
  );
  if (byLetters) return byLetters[0];
  const words = text.match(/[\p{L}']+/gu) ?? [];
  const scores = COMMON_WORDS.map(([locale, common]) => ({
    locale,
    hits: words.filter((word) => common.has(word)),
  }));
  const [english] = scores;
  const best = scores.reduce((one, other) => (other.hits.length > one.hits.length ? other : one));
  const isPlain = best === english || best.hits.length > 1.5 * (english?.hits.length ?? 0);
  return isPlain && new Set(best.hits).size >= ENOUGH_WORDS ? best.locale : undefined;
}

/** The language that a project's lines seem to be in, from a sample of them. */
export function guessProjectLanguage({ pools }: Project): string | undefined {
  const stride = Math.ceil(pools.size / SAMPLED_POOLS);
  const lines = pools
    .keys()
    .flatMap((address, index) =>
      index % stride === 0 ? (pools.get(address)?.lines.slice(0, LINES_A_POOL) ?? []) : [],
    );
  // Cues, tags and BBCode are in English whatever the lines are in.
  return guessLanguage(
    lines
      .map(({ text }) => text.slice(0, 300).replace(/^\S+: | #.*|\[[^[\]]*\]|\{[$@][^{}]*\}/g, ' '))
      .join('\n'),
  );
}

/** A project that was just read, with its language: `named` if its file says, or else a guess, which is noted. */
export function withGuessedLanguage(project: Project, notes: string[], named?: string): Project {
  if (project.language !== undefined) return project;
  const language = named ?? guessProjectLanguage(project) ?? 'en';
  if (named === undefined && baseLanguage(language) !== 'en')
    notes.push(`The lines seem to be in ${languageName(language)}, so that is the project’s language.`);
  return language === 'en' ? project : { ...project, language };
}
