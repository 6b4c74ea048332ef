import {
  CONTENT_ID,
  FILES_ID,
  fromBase64,
  type PageFiles,
  unpackContent,
} from '../../../../formats/playable/content';
import type { Said } from '../../../../playback/script/steps';
import { findVoice } from '../../../../playback/voiceIndex';
import type { Spoken } from '../../../play/room/speech';

// What the export wrote into this page.

const textOf = (id: string): string => document.getElementById(id)?.textContent ?? '';

const content = unpackContent(textOf(CONTENT_ID));
const files: PageFiles = JSON.parse(textOf(FILES_ID));
const sounds = new Map(files.sounds);
const voices = { texts: new Map(content.voices?.texts), gaps: new Map(content.voices?.gaps) };

export const { project } = content;
export const pictures = new Map(files.pictures);

/** The one in the address, as in `#seed=7`, or else the one that the page was exported with. */
export function givenSeed(): number | undefined {
  const typed = /[#?&]seed=(-?\d{1,15})\b/.exec(location.search + location.hash)?.[1];
  return typed === undefined ? content.seed : Number(typed);
}

export function withSound({ utterance, line }: Said, locale: string): Spoken {
  const sound = sounds.get(findVoice(voices, utterance, line ?? null, locale) ?? '');
  return sound
    ? { ...utterance, sound: { seconds: sound.seconds, read: async () => fromBase64(sound.base64) } }
    : utterance;
}
