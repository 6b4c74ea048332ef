import { replaceSpans } from '../../markup/replaceSpans';
import type { Fix, Problem } from '../check/problem';
import { chooseWording } from '../game/rivals';
import type { Edit, Line } from '../project';
import { changePool } from './pools';
import { addName } from './vocabulary';

/** The problem must have been found in the project as it is now. */
export function applyFix({ address, lineId, locale }: Problem, fix: Fix): Edit {
  if ('add' in fix) return addName(fix.add.kind, fix.add.name);
  if ('wording' in fix) return chooseWording(address, lineId ?? '', fix.wording);
  if ('speaker' in fix) return changePool(address, { speaker: fix.speaker });
  const reworded = new Map('reword' in fix ? fix.reword.map((each) => [each.id, each]) : []);
  const mend = (line: Line): Line[] => {
    const other = reworded.get(line.id);
    if ('reword' in fix) return [other?.before === line.text ? { ...line, text: other.text } : line];
    if (line.id !== lineId) return [line];
    if ('removeLine' in fix) return [];
    if (locale === undefined) return [{ ...line, text: replaceSpans(line.text, fix.replace) }];
    const translations = line.translations?.map((each) =>
      each.locale === locale ? { ...each, text: replaceSpans(each.text, fix.replace) } : each,
    );
    return [{ ...line, translations }];
  };
  return (project) =>
    changePool(address, { lines: project.pools.get(address)?.lines.flatMap(mend) ?? [] })(project);
}
