import type { Cast } from '../../markup/cast';
import { InputError } from '../../project/inputError';
import { castOf } from '../../project/library';
import { emptyProject, type Project } from '../../project/project';
import { COMMENTS_FORMAT, type CommentsFile } from '../comments/write';
import { isJsonObject, parseJson } from '../json';
import { checkFileSize } from '../limits';
import { LINES_FORMAT } from '../linesJson/format';
import type { LaidOut } from '../sheets/readSheets';
import type { Sheet } from '../sheets/sheet';
import { asName } from '../sheets/spellings';
import { withoutFence, withPlainLineEnds } from '../text/clean';
import { type Incoming, incomingOf } from './incoming';
import { KnownLines } from './knownLines';
import type { Merged } from './merge';
import type { ImportOptions } from './options';
import { kindOfFile, kindOfText, type SourceKind, stemOf } from './sourceKind';

export interface Source {
  /** A file's name or path. `''` for pasted text. */
  readonly name: string;
  readonly content: Uint8Array | string;
}

/** What the caller lends to the readers, and hears from them. */
export interface ImportHost {
  /** The GDScript reader lives in a later layer. */
  readScript(name: string, text: string, cast: Cast): Promise<{ project: Project; notes: string[] }>;
  /** Told before the content is read, so that a choice can be offered even when reading fails. */
  onFound?(kind: SourceKind, sheets: readonly LaidOut[]): void;
}

/** A file that is a project by itself. Taking it apart waits until it is to be merged. */
interface Whole {
  readonly project: Project;
  readonly notes: string[];
  readonly kind: 'project' | 'export' | 'script';
}

interface Comments {
  readonly file: CommentsFile;
  readonly notes: string[];
}

/** Whether JSON is to be read as strictly as our own files are. */
function mayBeOurs(content: Uint8Array | string): boolean {
  const start = content.slice(0, 2000);
  const text = typeof start === 'string' ? start : String.fromCharCode(...start).replaceAll('\0', '');
  return /linepool|"pools"|^<{7}/m.test(text) || !/^\W*([{[/]|```)/.test(text);
}

async function readJson(
  { name, content }: Source,
  base: Project,
  options: ImportOptions,
): Promise<Whole | Incoming | Comments> {
  const json = parseJson(content, typeof content === 'string' && !mayBeOurs(content));
  const notes: string[] = [];
  const format = isJsonObject(json) ? json.format : undefined;
  if (isJsonObject(json) && format === LINES_FORMAT) {
    const { projectFromLinesJson } = await import('../linesJson/read');
    return { project: projectFromLinesJson(json, stemOf(name)), notes, kind: 'export' };
  }
  if (isJsonObject(json) && json.format === COMMENTS_FORMAT)
    return { file: (await import('../comments/read')).commentsFromJson(json), notes };
  // A file of ours that has lost its "format" is damaged, and not someone else's.
  const isOurs =
    /^linepool/.test(String(format)) ||
    (isJsonObject(json) && 'version' in json && ('pools' in json || 'fallbacks' in json));
  if (!isOurs)
    return (await import('../lists/readJson')).readOtherJson(json, asName(stemOf(name)), base, options);
  const { projectFromJson } = await import('../projectFile/read');
  return { project: projectFromJson(json, (message) => notes.push(message)), notes, kind: 'project' };
}

async function readText(
  { name, content }: Source,
  kind: SourceKind | undefined,
  options: ImportOptions,
  notes: string[],
): Promise<string> {
  if (typeof content === 'string') return withoutFence(withPlainLineEnds(content.replace(/^\ufeff/, '')));
  const { decodeText } = await import('../text/decode');
  const declared =
    kind === 'po' ? (await import('../translation/poRead')).declaredCharset(content) : undefined;
  return readText(
    { name, content: await decodeText(content, options.encoding ?? declared, notes) },
    kind,
    options,
    notes,
  );
}

/** Text that is named as nothing else is a table when it has a table's headings, or tabs between its words. */
async function tableIn(text: string, options: ImportOptions, known: KnownLines): Promise<Sheet | undefined> {
  const [{ readCsv }, { findLayout, hasKnownHeadings }] = await Promise.all([
    import('../sheets/csv'),
    import('../sheets/layout'),
  ]);
  const lines = text
    .slice(0, 20_000)
    .split('\n')
    .slice(0, 20)
    .filter((line) => line.trim() !== '');
  const tabbed = lines.filter((line) => /\S\t+\S/.test(line)).length;
  const isTable = !!options.columns || (lines.length > 1 && tabbed > lines.length * 0.8);
  const hasHeadings = (): boolean =>
    hasKnownHeadings(findLayout(readCsv(lines.join('\n').replaceAll('"', '')), {}, known));
  return isTable || (lines.length > 1 && hasHeadings()) ? readCsv(text) : undefined;
}

async function read(
  source: Source,
  base: Project,
  given: ImportOptions,
  host: ImportHost,
): Promise<Whole | Incoming | Comments> {
  const { name, content } = source;
  checkFileSize(content.length);
  const named = kindOfFile(name, content);
  const notes: string[] = [];
  const options = {
    ...given,
    pool: given.pool && (await import('./choosePool')).chosenPool(base, given.pool, notes),
  };
  const isBinary = named === 'workbook' || (named === 'json' && mayBeOurs(content));
  const text = isBinary ? '' : await readText(source, named, options, notes);
  const kind = named ?? kindOfText(text);
  const withNotes = <Result extends Whole | Incoming | Comments>(result: Result): Result => {
    const ignored =
      options.pool && 'project' in result
        ? ['This file has pools of its own, so its lines were not put into the one that was chosen.']
        : [];
    return { ...result, notes: [...notes, ...ignored, ...result.notes] };
  };

  const known = new KnownLines(base);
  const ownName = asName(stemOf(name));
  let sheets: readonly (Sheet | undefined)[] = [];
  if (kind === 'workbook') sheets = (await import('../sheets/xlsxRead')).readXlsx(content as Uint8Array);
  else if (kind === 'table') sheets = [(await import('../sheets/csv')).readCsv(text)];
  else if (kind === 'text') sheets = [await tableIn(text, options, known)];
  if (sheets[0]) {
    const { layOutSheets, readSheets } = await import('../sheets/readSheets');
    const laidOut = layOutSheets(sheets as Sheet[], options, known);
    host.onFound?.(kind === 'text' ? 'table' : kind, laidOut);
    return withNotes(readSheets(laidOut, ownName, known, options));
  }
  host.onFound?.(kind === 'json' && !isBinary && !mayBeOurs(text) ? 'lists' : kind, []);
  if (kind === 'json')
    return withNotes(await readJson(isBinary ? source : { name, content: text }, base, options));
  if (kind === 'po') return withNotes((await import('../translation/poRead')).readPo(text, options.locale));
  if (kind === 'script')
    return withNotes({ ...(await host.readScript(name || 'Pasted.gd', text, castOf(base))), kind });
  const pool = options.pool ?? options.defaultPool ?? `rooms/Main/props/${ownName}:click`;
  return withNotes((await import('../text/plainText')).readPlainText(text, pool));
}

/** Any file that Linepool reads, as a project of its own. */
export async function openSource(
  source: Source,
  options: ImportOptions,
  host: ImportHost,
): Promise<Omit<Merged, 'changes'> & Partial<Pick<Whole, 'kind'>>> {
  const base = emptyProject(stemOf(source.name));
  const found = await read(source, base, options, host);
  if ('project' in found) return found;
  if ('file' in found)
    throw new InputError(
      `This file holds a tester’s comments. Import it into the project “${found.file.project}”.`,
    );
  if (found.onlyTranslates)
    throw new InputError(
      'This file holds only translations. Import it into the project that it was exported from.',
    );
  return (await import('./merge')).mergeIncoming(base, found);
}

/** `base` with a file merged in, and a list of what that changes. A fault anywhere changes nothing. */
export async function importSource(
  source: Source,
  base: Project,
  options: ImportOptions,
  host: ImportHost,
): Promise<Merged> {
  const found = await read(source, base, options, host);
  if ('file' in found) return (await import('../comments/read')).mergeComments(base, found.file);
  const { mergeIncoming } = await import('./merge');
  if (!('project' in found)) return mergeIncoming(base, found);
  const { project, kind, notes } = found;
  return mergeIncoming(base, {
    ...incomingOf(project, kind !== 'script'),
    notes,
    lacksNotes: kind !== 'project',
  });
}
