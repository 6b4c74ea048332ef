import { opponentOf } from '../game/rivals';
import type { Pool } from '../project';
import { type Problem, SEVERITIES } from './problem';

const code = 'changed-twice';

/** The lines whose wording in the project still stands beside the game's. */
export function changedTwice(address: string, pool: Pool): Problem[] {
  if (pool.lines.every(({ rival }) => rival === undefined)) return [];
  return pool.lines.flatMap((line, lineIndex): Problem[] => {
    const other = opponentOf(pool, line);
    if (!other) return [];
    const differing = other.translations?.filter(
      ({ locale, text }) => !line.translations?.some((own) => own.locale === locale && own.text === text),
    );
    const theirs =
      other.text === line.text ? (differing?.map(({ text }) => text).join('”, “') ?? '') : other.text;
    const subject = other.text === line.text ? 'This line’s translation' : 'This line';
    return [
      {
        code,
        severity: SEVERITIES[code],
        message: `${subject} was changed both here and in the game, which has “${theirs}”. Keep one, and delete the other.`,
        address,
        lineId: line.id,
        lineIndex,
        span: { start: 0, end: line.text.length },
        fixes: [
          { label: 'Keep this wording', wording: 'ours' },
          { label: 'Keep the game’s', wording: 'theirs' },
          { label: 'Keep both', wording: 'both' },
        ],
      },
    ];
  });
}
