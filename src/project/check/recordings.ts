import { counted } from '../labels';
import type { Pool, Project } from '../project';
import { Clips } from '../voice/clips';
import { type NamedRecording, recordingsByLine } from '../voice/places';
import { chosenTake, wordsOfTake } from '../voice/recording';
import { type Frames, isPlain } from './frames';
import { type Problem, SEVERITIES } from './problem';

const code = 'stale-recording';

/** Nearly every recorded line is plain words, unchanged. That can be seen without listing its wordings. */
function isPlainlyUnchanged(
  text: string,
  held: readonly NamedRecording[],
  frames: Frames | undefined,
): boolean {
  const said = isPlain(text) ? text : frames?.find(text)?.body.split(': ').at(-1);
  return held.every(
    ([, { locale, words, takes }]) =>
      locale === undefined &&
      words === said &&
      isPlain(words) &&
      takes.every((take) => take.words === undefined),
  );
}

/** One problem for each line and language in which the words have changed since they were recorded. */
export function staleRecordings(project: Project, address: string, pool: Pool, frames?: Frames): Problem[] {
  if (project.recordings.size === 0) return [];
  return pool.lines.flatMap((line, lineIndex) => {
    const held = recordingsByLine(project).get(line.id) ?? [];
    if (held.length === 0 || isPlainlyUnchanged(line.text, held, frames)) return [];
    const locales = new Set(held.flatMap(([, { locale = '', takes }]) => (takes.length > 0 ? locale : [])));
    return [...locales].flatMap((locale): Problem[] => {
      const changes = new Clips(project, locale).recordedUnder({ address, pool, line }).flatMap((clip) => {
        const recording = [clip.name, clip.earlier ?? '']
          .map((name) => project.recordings.get(name))
          .find(chosenTake);
        const take = chosenTake(recording);
        const was = recording && take ? wordsOfTake(recording, take) : clip.words;
        return was === clip.words ? [] : `It was recorded as “${was}”, and now reads “${clip.words}”.`;
      });
      if (changes.length === 0) return [];
      const more =
        changes.length > 1
          ? ` ${counted(changes.length - 1, 'more wording has', 'more wordings have')} changed too.`
          : '';
      const place = { address, lineId: line.id, lineIndex, ...(locale && { locale }) };
      return [{ code, severity: SEVERITIES[code], message: changes[0] + more, ...place, fixes: [] }];
    });
  });
}
