import { noteOf } from '../../markup/notes';
import { isScriptAddress } from '../../playback/address';
import { findTranslation } from '../../playback/locale';
import { finish, type Work } from '../../playback/work';
import { InputError } from '../../project/inputError';
import { counted } from '../../project/labels';
import type { Line, Project } from '../../project/project';
import { type Clip, Clips, MAX_VARIANTS, placesIn, spokenAddresses } from '../../project/voice/clips';
import { textKey } from '../../project/voice/heard';
import { addTo } from '../../project/voice/places';
import { type ClipStatus, statusOf } from '../../project/voice/status';
import { characterOf, isSpoken } from '../../project/voice/wordings';
import { quoted, Remarks } from '../import/remarks';
import type { OutputSheet } from '../sheets/sheet';
import { lineContext, placeLabel } from '../translation/units';

export interface VoiceOptions {
  readonly owner?: string;
  readonly character?: string;
  readonly locale?: string;
  /** The most wordings of one bubble that are written out. */
  readonly mostVariants?: number;
  /** Leaves out what has a final take of its present words. */
  readonly toRecord?: boolean;
}

/** One file to record. */
export interface ScriptRow {
  readonly clip: Clip;
  readonly state: ClipStatus;
  /** The pool in which it is first said. */
  readonly address: string;
  readonly context: string;
  readonly note: string;
}

export interface VoiceScript {
  /** By character, in the order of their names. */
  readonly parts: ReadonlyMap<string, readonly ScriptRow[]>;
  readonly notes: readonly string[];
}

/** What the actor is told of a clip, where `line` is the line that says it. */
function directions(clip: Clip, line: Line, listed: number): string[] {
  const { outOf, place, locale, words, anySpeaker } = clip;
  return [
    noteOf(place.line.text) || noteOf(line.text),
    outOf === undefined
      ? ''
      : `Too many wordings to list: these are ${listed} of up to ${outOf.toLocaleString('en')}.`,
    words.includes('{$') ? 'The game fills in the part in braces.' : '',
    isUntranslated(place.line, locale) ? 'Not translated yet.' : '',
    line.game?.role === 'option' ? 'A dialog’s option, heard only where the game has the player say it.' : '',
    anySpeaker && !line.game?.voice ? 'The game’s script decides who says this.' : '',
  ];
}

const isUntranslated = (line: Line, locale: string): boolean =>
  locale !== '' && findTranslation(line.translations, locale) === undefined;

class ScriptWriter {
  readonly parts = new Map<string, ScriptRow[]>();
  readonly remarks = new Remarks();
  readonly leftOut = { unspoken: 0, recorded: 0 };
  private readonly clips: Clips;
  private readonly only: string | undefined;
  private readonly names = new Set<string>();
  /** The first name that each text was given. */
  private readonly firstNames = new Map<string, string>();

  constructor(
    private readonly project: Project,
    private readonly options: VoiceOptions,
  ) {
    this.clips = new Clips(project, options.locale, options.mostVariants);
    this.only = options.character === undefined ? undefined : characterOf(project, options.character);
  }

  addPool(address: string): void {
    const label = placeLabel(this.project, address);
    const places = placesIn(this.project, address);
    let previous: Clip | undefined;
    for (const [index, place] of places.entries()) {
      if (!isSpoken(place.line)) this.leftOut.unspoken++;
      const where = lineContext(label, place.line, index, places.length);
      const bubbles = new Map<number, Clip[]>();
      for (const clip of this.clips.ofLine(place)) addTo(bubbles, clip.bubble, clip);
      // A script's lines follow one another, and a pool's take turns.
      if (!isScriptAddress(address) || place.line.game?.role) previous = undefined;
      for (const clips of bubbles.values()) {
        const context = previous ? `${where}, after ${previous.speaker}: ${quoted(previous.words)}` : where;
        const listed = new Set(clips.map(({ name }) => name)).size;
        for (const clip of clips) this.addClip(clip, address, context, directions(clip, place.line, listed));
        this.remark(clips[0] as Clip, where);
        previous = clips[0];
      }
    }
  }

  private isWanted({ speaker }: Clip): boolean {
    return this.only === undefined || speaker === this.only;
  }

  private addClip(clip: Clip, address: string, context: string, notes: string[]): void {
    if (!this.isWanted(clip) || this.names.has(clip.name)) return;
    this.names.add(clip.name);
    const state = statusOf(this.project, clip);
    if (this.options.toRecord && state.status === 'final') {
      this.leftOut.recorded++;
      return;
    }
    const twin = state.status === 'missing' ? this.firstNames.get(textKey(clip)) : undefined;
    if (twin === undefined) this.firstNames.set(textKey(clip), clip.name);
    else notes.push(`The same words as ${twin}.wav, which serves here unless this is recorded too.`);
    const isPhrase = clip.place.address !== address;
    addTo(this.parts, clip.speaker, {
      clip,
      state,
      address,
      context: isPhrase
        ? `${context}, and wherever else ${placeLabel(this.project, clip.place.address)} is said alone`
        : context,
      note: notes.filter(Boolean).join(' '),
    });
  }

  private remark(clip: Clip, where: string): void {
    if (!this.isWanted(clip)) return;
    const { mostVariants = MAX_VARIANTS } = this.options;
    if (clip.outOf !== undefined)
      this.remarks.note(
        where,
        `Some lines have too many wordings to list, so only the first ${mostVariants} of each are written out`,
      );
    if (clip.place.line.game?.voice)
      this.remarks.note(
        where,
        'Some voices are no character. Unless Popochiu shows their lines, the game has to play their recordings itself',
      );
    if (isUntranslated(clip.place.line, clip.locale))
      this.remarks.note(where, 'Lines with no translation are in the source language');
  }
}

export const voiceScript = (project: Project, options: VoiceOptions = {}): VoiceScript =>
  finish(writeVoiceScript(project, options));

/** A row for each bubble that is spoken, and for each of its wordings. */
export function* writeVoiceScript(project: Project, options: VoiceOptions): Work<VoiceScript, void> {
  const writer = new ScriptWriter(project, options);
  for (const address of spokenAddresses(project, options.owner)) yield writer.addPool(address);
  const { unspoken, recorded } = writer.leftOut;
  if (options.character !== undefined && writer.parts.size === 0 && recorded === 0)
    throw new InputError(`${quoted(options.character)} has no lines here.`);
  const notes = writer.remarks.finish();
  if (unspoken > 0)
    notes.push(
      `Left out, as nobody says them: ${counted(unspoken, 'description or label', 'descriptions and labels')}.`,
    );
  if (recorded > 0) notes.push(`Left out, as already recorded: ${counted(recorded, 'line')}.`);
  return { parts: new Map([...writer.parts].sort(([one], [other]) => (one < other ? -1 : 1))), notes };
}

/** On paper, where no status stands beside it. */
export const fullNote = ({ note, state: { was } }: ScriptRow): string =>
  was === undefined ? note : `${note} Recorded before as “${was}”.`.trim();

const COLUMNS = Object.entries({
  id: 11,
  'file name': 30,
  character: 14,
  text: 64,
  emotion: 12,
  context: 40,
  note: 36,
});

export function voiceSheet(name: string, rows: readonly ScriptRow[]): OutputSheet {
  return {
    name,
    columns: COLUMNS.map(([heading, width]) => ({ heading, width })),
    rows: rows.map((row) => {
      const { place, name: file, speaker, words, emotion } = row.clip;
      return [place.line.id, `${file}.wav`, speaker, words, emotion, row.context, fullNote(row)];
    }),
  };
}
