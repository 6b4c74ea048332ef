import { type Cast, PLAYER, SYSTEM } from '../../markup/cast';
import { parseResponse } from '../../markup/parseResponse';
import type { Bubble } from '../../markup/tree';
import type { Utterance } from '../../playback/library';
import { Session } from '../../playback/session';
import { libraryOf } from '../../project/library';
import type { Line, Pool, Project } from '../../project/project';

export type OnLoss = (what: string) => void;

/** The run of dots whose pause, 0.25 × 2^(n−1) seconds, is nearest. */
function pauseString(seconds: number, onLoss: OnLoss): string {
  const dots = Math.max(1, Math.round(Math.log2(seconds / 0.25)) + 1);
  const pause = 0.25 * 2 ** (dots - 1);
  if (pause !== seconds) onLoss(`a pause of ${seconds} s became ${pause} s`);
  return '.'.repeat(dots);
}

function systemString({ emotion, seconds, text }: Utterance, onLoss: OnLoss): string {
  if (emotion !== '' || seconds !== null) onLoss('system text takes no emotion or seconds');
  if (text.includes(':'))
    onLoss('a colon in system text became the look-alike ꞉, or it would name a speaker');
  // A trailing space keeps dots alone from being read as a pause.
  return /^\.+$/.test(text) ? `${text} ` : text.replaceAll(':', '꞉');
}

function queueString(utterance: Utterance, onLoss: OnLoss): string {
  const { speaker, emotion, seconds, text } = utterance;
  if (text === '') return pauseString(seconds ?? 0, onLoss);
  if (speaker === SYSTEM) return systemString(utterance, onLoss);
  const feeling = /^\w+$/.test(emotion) ? `(${emotion})` : '';
  if (emotion !== '' && feeling === '')
    onLoss(`the emotion “${emotion}” was left out, since it is not ASCII`);
  const whole = seconds === null ? null : Math.ceil(seconds);
  if (whole !== seconds) onLoss(`${seconds} s became ${whole} s`);
  if (text.includes('\n')) onLoss('a line break became a space');
  if (/^[ \t\r\n]/.test(text)) onLoss('the spaces at its start are not shown');
  if (/[)\]]$/.test(speaker)) onLoss(`the end of the name “${speaker}” may be taken for a cue`);
  return `${speaker}${feeling}${whole === null ? '' : `[${whole}]`}: ${text.replaceAll('\n', ' ')}`;
}

const varies = ({ parts }: Bubble): boolean => parts.some(({ kind }) => kind !== 'text' && kind !== 'spaces');

/** Gives one line as the strings that Popochiu's own `E.queue` plays, a bubble each. */
export function queueStrings(
  project: Project,
  address: string,
  line: Line,
  cast: Cast,
  onLoss: OnLoss,
): string[] {
  const { body, bubbles, tags } = parseResponse(line.text, cast);
  for (const { kind, start, end } of tags) {
    if (kind !== 'note') onLoss(`“${line.text.slice(start, end)}” was left out`);
  }
  if (bubbles.some(varies)) onLoss('it varies, and only one of its results was written');
  if (line.translations) onLoss('its translations were left out');
  const speaker = project.pools.get(address)?.speaker ?? PLAYER;
  const alone: Pool = { mode: 'next', speaker, lines: [{ id: line.id, text: body }] };
  const get = (wanted: string): Pool | undefined => {
    if (wanted === address) return alone;
    return wanted.includes(':') ? undefined : project.pools.get(wanted);
  };
  const { said } = new Session({ ...libraryOf(project), pools: { get } }, 1).click(address);
  return said.map((utterance) => queueString(utterance, onLoss));
}
