import { PLAYER, SYSTEM } from '../../../markup/cast';
import { joinAddress, nameOf, splitAddress } from '../../address';
import type { Utterance } from '../../library';
import type { Line, Pool } from '../../pool';
import type { Asked, Click } from '../../session';
import { partOf, type RunPart, runOf } from '../runs';
import type { Machine } from './machine';
import { type Flow, SECONDS } from './tasks';
import { type Datum, Instance, ScriptFault, textOf, Unsure, Words } from './values';

type Gaps = ReadonlyMap<string, string>;

const NO_GAPS: Gaps = new Map();
const QUEUE_LINE = /^(.+?)(?:\((\w+)\))?(?:\[(\d+)\])?(?:\((\w+)\))?:\s*(.+)$/;

const lonePools = new WeakMap<Line, Pool>();

function poolOfLine(line: Line): Pool {
  const pool = lonePools.get(line) ?? { mode: 'next', lines: [line] };
  lonePools.set(line, pool);
  return pool;
}

/** All the ways in which a script comes to say something. */
export class Speech {
  constructor(private readonly machine: Machine) {}

  /** A line as a value. */
  words(id: string, gaps = NO_GAPS, cued = false): Words {
    const read = (inSource?: boolean): string => {
      const part = partOf(this.machine.game.pools, id);
      const { session } = this.machine;
      const { locale } = session;
      if (inSource) session.locale = '';
      const said = part ? this.pick(part, gaps).said : [];
      session.locale = locale;
      return said
        .map(({ speaker, text }) => (cued && speaker !== SYSTEM ? `${speaker}: ${text}` : text))
        .join('\n');
    };
    return new Words(id, read, { gaps, cued });
  }

  /** A run of speech, or its end from one line on. */
  *run(ids: readonly string[], gaps: ReadonlyMap<string, Gaps>, speaker?: Datum, from?: string): Flow {
    if (speaker === null) throw new ScriptFault('it gives a line to a character who is not there');
    const { pools } = this.machine.game;
    const parts = runOf(pools, ids);
    const linesOf = (part: RunPart): readonly Line[] =>
      part.kind === 'line' ? [part.line] : (pools.get(part.address)?.lines ?? []);
    const first = parts.findIndex((part) => linesOf(part).some(({ id }) => id === from));
    for (const part of parts.slice(Math.max(0, first))) {
      const own = part.kind === 'line' ? [part.line.id] : (pools.get(part.address)?.replaces ?? []);
      const values = new Map(own.flatMap((id) => [...(gaps.get(id) ?? [])]));
      yield* this.part(part, values, speaker);
    }
  }

  /** `character.say(text)`, for a text that is not written on the spot. */
  *say(speaker: Datum, text: Datum, emotion = ''): Flow {
    const part = text instanceof Words ? partOf(this.machine.game.pools, text.id) : undefined;
    if (text instanceof Words && text.whole) {
      if (part) yield* this.part(part, text.whole.gaps, speaker, emotion);
      return;
    }
    if (text instanceof Unsure)
      this.machine.warn('The stage cannot work out what is said here, and shows “…”.');
    const utterance = { speaker: this.nameOf(speaker), emotion, seconds: null, text: textOf(text) };
    yield* this.utter(utterance, text instanceof Words ? text.id : undefined, part?.address);
  }

  /** A string of `E.queue`, which starts with its speaker. */
  *queued(text: string | Words): Flow {
    if (text instanceof Words && text.whole?.cued) return yield* this.say(PLAYER, text);
    const written = textOf(text);
    if (/^\.+$/.test(written)) return yield SECONDS.line;
    if (!written.includes(':')) return yield* this.say(SYSTEM, text);
    const [, name = '', emotion, , emotionLast, words = ''] = QUEUE_LINE.exec(written.slice(0, 5000)) ?? [];
    const speaker = this.machine.game.cast.find(name);
    if (speaker === undefined || speaker === SYSTEM) return this.warnOfStranger(written);
    const said = text instanceof Words ? new Words(text.id, () => words) : words;
    yield* this.say(speaker, said, emotion ?? emotionLast);
  }

  /** Asks the pools in turn until one answers. False when none does. */
  *play(addresses: readonly string[], values = NO_GAPS): Flow<boolean> {
    const asked: Asked[] = [];
    const click = this.machine.session.play(addresses, {
      trace: asked,
      values,
      subject: this.machine.engine.clicked,
    });
    this.machine.note({ kind: 'pool', click, asked });
    yield* this.click(click);
    return click.pool !== null;
  }

  *click({ said, lineId, pool, warnings }: Click, speaker: Datum = PLAYER, emotion = ''): Flow {
    for (const warning of warnings) this.machine.warn(warning);
    for (const utterance of said) {
      const name = this.nameOf(utterance.speaker === PLAYER ? speaker : utterance.speaker);
      const cue = { speaker: name, emotion: utterance.emotion || emotion };
      yield* this.utter({ ...utterance, ...cue }, lineId ?? undefined, pool ?? undefined);
    }
  }

  private *part(part: RunPart, gaps: Gaps, speaker?: Datum, emotion?: string): Flow {
    const asked: Asked[] = [];
    const click = this.pick(part, gaps, asked);
    if (part.kind === 'pool') this.machine.note({ kind: 'pool', click, asked });
    yield* this.click({ ...click, pool: part.address }, speaker, emotion);
  }

  /** A line that varies where it stands has the address that a write would give its pool, and so the same chance. */
  private pick(part: RunPart, values: Gaps, trace?: Asked[]): Click {
    const { session } = this.machine;
    if (part.kind === 'pool') return session.play([part.address], { values, trace });
    const address = joinAddress(splitAddress(part.address).owner, `line_${part.line.id}`);
    return session.play([address], { values, pool: poolOfLine(part.line) });
  }

  private *utter(utterance: Utterance, line?: string, pool?: string): Flow {
    this.machine.linesSaid++;
    this.machine.note({ kind: 'said', utterance, ...(line && { line }), ...(pool && { pool }) });
    yield SECONDS.line;
  }

  /** `Player` is kept for as long as the player is the character that they started as. */
  private nameOf(speaker: Datum): string {
    const { engine, game } = this.machine;
    if (speaker instanceof Instance && speaker !== engine.player) return nameOf(speaker.name);
    if (typeof speaker === 'string' && speaker !== PLAYER) return speaker;
    const name = engine.player && nameOf(engine.player.name);
    return name === undefined || name === (game.player ?? game.cast.names[0]) ? PLAYER : name;
  }

  private warnOfStranger(text: string): void {
    this.machine.warn(
      `The game does not say “${text}”, as it has no character of the name before the colon.`,
    );
  }
}
