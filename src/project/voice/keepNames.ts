import { isPhrase, nameOf } from '../../playback/address';
import { findTranslation } from '../../playback/locale';
import { keepsEveryWording } from '../languages/translations';
import type { Line, Project } from '../project';
import { type Clip, Clips, placesIn } from './clips';
import { holding } from './edits';
import { linePlaces } from './places';
import type { Recording } from './recording';

const MAY_HAVE_SEVERAL = /[{|\n]/;

/** A language's voice script also names the lines that are not translated yet. */
const textIn = ({ text, translations }: Line, locale: string): string =>
  findTranslation(translations, locale) ?? text;

/** Whether words that are still there would get another name, or a name of theirs would pass to other words. */
function wouldMove(old: readonly Clip[], now: readonly Clip[]): boolean {
  const isSame = (one: Clip, other: Clip): boolean =>
    one.speaker === other.speaker && one.words === other.words;
  return old.some((clip) => {
    const kept = now.find((each) => isSame(each, clip));
    const heir = now.find(({ numbered }) => numbered === clip.numbered);
    if (!kept) return clip.varied && !!heir && old.some((each) => isSame(each, heir));
    return kept.name !== clip.name || (heir ? !isSame(heir, clip) : clip.numbered !== clip.name);
  });
}

/** Whether a phrase has gained, lost or moved a wording, which renumbers the lines that use it. */
function isRenumbered(old: readonly Line[] = [], now: readonly Line[] = []): boolean {
  const isSame = ({ id, text }: Line, index: number): boolean => {
    const line = now[index];
    return line?.id === id && (line.text === text || !MAY_HAVE_SEVERAL.test(text + line.text));
  };
  return old.length > 0 && (old.length !== now.length || !old.every(isSame));
}

/** `after`, with the names that `before` gave held wherever the changes between the two would move them. */
export function keepNames(before: Project, after: Project): Project {
  const held = new Map<string, Recording>();
  const changed = [...after.pools.changedKeys(before.pools)];
  const phrases = changed
    .filter(
      (each) => isPhrase(each) && isRenumbered(before.pools.get(each)?.lines, after.pools.get(each)?.lines),
    )
    .map((each) => `@${nameOf(each)}`);
  const usesOne = (text: string): boolean => phrases.some((phrase) => text.includes(phrase));
  for (const address of phrases.length > 0 ? before.pools.keys() : changed) {
    if (isPhrase(address)) continue;
    if (phrases.length === 0 && keepsEveryWording(before.pools.get(address), after.pools.get(address)))
      continue;
    for (const old of placesIn(before, address)) {
      const now = linePlaces(after).get(old.line.id);
      if (!now) continue;
      for (const locale of ['', ...before.locales]) {
        const [was, text] = [textIn(old.line, locale), textIn(now.line, locale)];
        if ((was === text && !usesOne(was)) || !MAY_HAVE_SEVERAL.test(was + text)) continue;
        const clips = new Clips(before, locale).ofLine(old).filter(({ place }) => place.line === old.line);
        if (!wouldMove(clips, new Clips(after, locale).ofLine(now))) continue;
        for (const clip of clips)
          if (!after.recordings.has(clip.name)) held.set(clip.name, holding(before, clip));
      }
    }
  }
  return held.size === 0 ? after : { ...after, recordings: after.recordings.withAll(held) };
}
