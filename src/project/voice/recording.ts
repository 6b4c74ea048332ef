/** One audio file. The project holds only its name. */
export interface Take {
  /** What it is stored as. The name holds a hash of the audio, so a stored file never changes. */
  readonly file: string;
  readonly seconds: number;
  readonly bytes: number;
  /** A stand-in until the actor's take comes. */
  readonly scratch?: boolean;
  /** The name of the file that it came from. Absent for a take from the microphone. */
  readonly from?: string;
  /** What it says, where that is not what the recording's name now stands for. */
  readonly words?: string;
}

/** What a file name of the voice script stands for, with its takes. One with no takes only holds the name. */
export interface Recording {
  /** The line's id. */
  readonly line: string;
  readonly speaker: string;
  /** Absent for the language that the project is written in. */
  readonly locale?: string;
  readonly words: string;
  /** It is one of several wordings of a bubble, so its name never passes to other words. */
  readonly varied?: boolean;
  /** Its name in voice scripts of 1.0, which numbered bubbles and wordings, where that differs. */
  readonly numbered?: string;
  /** A voice script went out with these words, and nothing has come back since. */
  readonly sent?: boolean;
  /** Oldest first. */
  readonly takes: readonly Take[];
  /** The file of the take that is heard. Absent means the newest. */
  readonly chosen?: string;
  /** The hashes of its deleted takes. A write removes these from a game, and keeps any that it does not know. */
  readonly removed?: readonly string[];
}

/** A recording's name: never a path, on any system. */
export const RECORDING_NAME = /^[\p{L}\p{M}\p{N}_-]{1,160}$/u;
export const TAKE_FILE = /^[\p{L}\p{M}\p{N}_-]{1,160}\.[0-9a-f]{12}\.(wav|ogg|mp3)$/u;

export function chosenTake(recording: Recording | undefined): Take | undefined {
  return recording?.takes.find(({ file }) => file === recording.chosen) ?? recording?.takes.at(-1);
}

/** What a take says. */
export const wordsOfTake = (recording: Recording, take: Take): string => take.words ?? recording.words;

/** `0c1d2e3f4a5b` for `mara_k3f9x2qa.0c1d2e3f4a5b.wav`. */
export const hashOfTake = (file: string): string => file.split('.').at(-2) ?? '';

/** `wav` for `mara_k3f9x2qa.0c1d2e3f4a5b.wav`. */
export const endingOf = (file: string): string => file.slice(file.lastIndexOf('.') + 1).toLowerCase();
