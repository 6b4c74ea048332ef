import { withCue } from '../../markup/writeCue';
import { fingerprint, seenLines } from '../../project/game/seen';
import { castOf } from '../../project/library';
import type { Line, Pool, Project } from '../../project/project';

type Responses = ReturnType<typeof seenLines>;

/** A project's pools that stand in the place of lines which the scripts still say themselves. */
export class StandIns {
  readonly pools: ReadonlyMap<string, Pool>;
  private readonly withSpeakers: readonly (readonly [string, Pool])[];

  /** `isNamed` tells whether a script calls a pool, whose lines have then left the scripts. */
  constructor(
    private readonly known: Project,
    isNamed: (address: string) => boolean,
  ) {
    this.pools = new Map([...known.pools].filter(([address, { replaces }]) => replaces && !isNamed(address)));
    this.withSpeakers = [...this.pools].filter(([, { speaker }]) => speaker);
  }

  /** What the game last had of a pool, or else what the project has. */
  private responsesOf(address: string, { lines }: Pool): Responses {
    const seen = seenLines(this.known, address);
    return seen.length > 0 ? seen : lines.map(({ id, text }) => ({ id, fingerprint: fingerprint(text) }));
  }

  /** A script's line names its speaker, which a line in that speaker's own pool need not. */
  private withoutSpeaker({ text, game }: Omit<Line, 'id'>, speaker: string | undefined): string {
    const isNamed = game?.role === 'words' && !!speaker && text.startsWith(speaker);
    return isNamed && /^[:(]/.test(text.slice(speaker.length))
      ? withCue(text, { speaker: '' }, castOf(this.known))
      : text;
  }

  /** The text by which a line of the game is known again. */
  textAsSeen(line: Omit<Line, 'id'>): string {
    for (const [address, pool] of this.withSpeakers) {
      const text = this.withoutSpeaker(line, pool.speaker);
      if (text !== line.text && holds(this.responsesOf(address, pool), text)) return text;
    }
    return line.text;
  }

  /**
   * What the game has of the pool: one response, or an array's lines. They get the ids that the pool's
   * responses had, which may differ from those of the lines.
   */
  inGame(address: string, lines: readonly Line[]): Pool | undefined {
    const pool = this.pools.get(address);
    if (!pool) return undefined;
    const { mode, speaker, replaces } = pool;
    const seen = this.responsesOf(address, pool);
    const isChoice = lines.every(({ game }) => game?.role === 'words');
    const joined = { id: lines[0]?.id ?? '', text: lines.map(({ text }) => text).join('\n') };
    const responses = (isChoice || lines.length === 1 ? lines : [joined]).map((line, index) => ({
      ...line,
      text: holds(seen, line.text) ? line.text : this.withoutSpeaker(line, speaker),
      id: [...seen, ...pool.lines].some(({ id }) => id === line.id) ? line.id : (seen[index]?.id ?? line.id),
    }));
    return { mode, ...(speaker && { speaker }), replaces, lines: responses };
  }
}

const holds = (responses: Responses, text: string): boolean =>
  responses.some((each) => each.fingerprint === fingerprint(text));
