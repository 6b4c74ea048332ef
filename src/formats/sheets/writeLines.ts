import {
  characterPath,
  isPhrase,
  nameOf,
  parseOwner,
  pathsNeededBy,
  splitAddress,
} from '../../playback/address';
import { needsReview } from '../../project/languages/translations';
import { castOf } from '../../project/library';
import type { Pool, Project, Translation } from '../../project/project';
import { poolsOf } from '../../project/verbs/verbState';
import { UNKNOWN_SOURCE } from '../import/incoming';
import { splitColumns } from './cueColumns';
import { type ColumnRole, headingOf } from './headings';
import { wasHeading } from './languageColumns';
import type { OutputSheet } from './sheet';

const ALWAYS = {
  id: 11,
  room: 14,
  object: 16,
  kind: 11,
  verb: 13,
  mode: 9,
  speaker: 12,
  emotion: 12,
  seconds: 9,
  text: 70,
  note: 30,
};
const WHERE_USED = { key: 24, title: 20, poolSpeaker: 14, first: 12, value: 14 };
const TEXT_WIDTH = 50;

type Fields = Partial<Record<ColumnRole, string>> & {
  translations?: readonly Translation[];
  source?: string;
};

type Column = OutputSheet['columns'][number] & { cell(fields: Fields): string };

function ownerFields(project: Project, path: string): Fields {
  const { kind = 'game', name = '', room = '' } = parseOwner(path) ?? {};
  const isNamed = kind !== 'room' && kind !== 'game';
  // Cells are trimmed on reading, but a whole path is not.
  const object = name !== name.trim() || room !== room.trim() ? path : isNamed ? name : '';
  return { room, object, kind: kind === 'character' && name === project.player ? 'player' : kind };
}

function* poolRows(
  project: Project,
  address: string,
  { lines, mode, speaker, walk, face }: Pool,
): Generator<Fields> {
  const { owner, verb } = splitAddress(address);
  const first = [walk && 'walk', face && 'face'].filter(Boolean).join(', ');
  const shared = { ...ownerFields(project, owner), verb, mode, poolSpeaker: speaker, first };
  const cast = isPhrase(address) ? undefined : castOf(project);
  if (lines.length === 0) yield shared;
  for (const { id, key, text: source, translations } of lines) {
    const { seconds, ...spread } = splitColumns(source, cast);
    yield { ...shared, ...spread, id, key, seconds: seconds?.toString(), translations, source };
  }
}

/** The lines, and then whatever else they need that no line's row names. */
function allFields(project: Project, only: string | undefined): Fields[] {
  const rows: Fields[] = [];
  const named = new Set<string>();
  for (const address of only === undefined ? project.pools.keys() : poolsOf(project, only)) {
    const { owner } = splitAddress(address);
    let title = named.has(`${owner}:`) ? undefined : project.objects.get(owner)?.title;
    for (const name of [`${owner}:`, ...pathsNeededBy(address)]) named.add(name);
    for (const fields of poolRows(project, address, project.pools.get(address) as Pool)) {
      rows.push(title ? { ...fields, title } : fields);
      title = undefined;
      if (fields.speaker && !/^(player|system)$/i.test(fields.speaker))
        named.add(characterPath(fields.speaker));
    }
  }
  if (only !== undefined) return rows;
  for (const [path, { title, translations }] of project.objects) {
    const owner = ownerFields(project, path);
    const hasMore = !named.has(`${path}:`) && (title || owner.kind === 'player');
    if (!named.has(path) || hasMore || translations)
      rows.push({ ...owner, title, translations, source: title || nameOf(path) });
  }
  for (const [name, value] of project.variables)
    rows.push({ object: name, kind: 'variable', value: JSON.stringify(value) });
  return rows;
}

/** A response a row, with all that is needed to read it back unchanged. */
export function linesSheet(project: Project, only?: string): OutputSheet {
  const all = allFields(project, only);
  const optional = Object.entries(WHERE_USED).filter(([role]) =>
    all.some((fields) => fields[role as ColumnRole]),
  );
  const columns: Column[] = [...Object.entries(ALWAYS), ...optional].map(([role, width]) => ({
    heading: headingOf(role as ColumnRole),
    width,
    isNumber: role === 'seconds',
    cell: (fields: Fields): string => fields[role as ColumnRole] ?? '',
  }));
  for (const locale of project.locales) {
    const translation = (fields: Fields): Translation | undefined =>
      fields.translations?.find((each) => each.locale === locale);
    const was = (fields: Fields): string => {
      const found = translation(fields);
      return found && needsReview(found, fields.source ?? '') ? found.source || UNKNOWN_SOURCE : '';
    };
    columns.push({
      heading: `translation (${locale})`,
      width: TEXT_WIDTH,
      cell: (fields) => translation(fields)?.text ?? '',
    });
    if (all.some(was)) columns.push({ heading: wasHeading(locale), width: TEXT_WIDTH, cell: was });
  }
  return { name: 'Lines', columns, rows: all.map((fields) => columns.map(({ cell }) => cell(fields))) };
}
