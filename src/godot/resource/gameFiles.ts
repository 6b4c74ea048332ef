import type { Folder, FolderEntry } from '../../formats/folder';
import { FOLDER_LIMITS } from '../../formats/folderLimits';
import { joinPath, parentPath, pathInside } from '../../formats/folderPath';
import { InputError } from '../../project/inputError';
import { exactText, naming, unlessUnreadable } from '../fileText';
import { FETCHING_LANES, mapAhead } from '../mapAhead';
import { memo } from '../memo';
import { reusingByText } from '../reuse';
import { type ResourceFile, resourceFile } from './resourceFile';
import { parseSections, type Section } from './sections';
import { asText } from './value';

/** Where a file states its own uid, and where an `.import` file names its cached texture. */
const ALIAS = /uid:\/\/\w+|res:\/\/\.godot\/imported\/[^"\n]+/g;

const parsedResource = reusingByText<ResourceFile>();

/** A Godot project's files, each read and parsed once. Paths are from its root, without `res://`. */
export class GameFiles {
  constructor(readonly folder: Folder) {}

  readonly optionalText = memo(async (path: string): Promise<string | undefined> => {
    const bytes = await this.folder.read(path);
    return bytes && naming(path, () => exactText(bytes));
  });

  async text(path: string): Promise<string> {
    const text = await this.optionalText(path);
    if (text === undefined) throw new InputError(`${path} is missing.`);
    return text;
  }

  readonly resource = memo(async (path: string): Promise<ResourceFile> => {
    if (/\.(scn|res)$/.test(path)) throw new InputError(`${path} is binary. Save it as text in Godot.`);
    const text = await this.text(path);
    return parsedResource(this.folder.name, path, text, () =>
      naming(path, () => resourceFile(path, parseSections(text))),
    );
  });

  /** The file behind a `res://` path, a `uid://`, or a path relative to the file `from`. */
  async resolve(reference: string, from: string): Promise<string> {
    if (reference.startsWith('uid://') || reference.startsWith('res://.godot/')) {
      const path = (await this.aliases('game')).get(reference) ?? (await this.aliases('')).get(reference);
      if (path === undefined)
        throw new InputError(`${from} names ${reference}, which no file of the game has.`);
      return path;
    }
    const isRelative = !reference.startsWith('/') && !reference.includes(':');
    const path = pathInside(
      isRelative ? joinPath(parentPath(from), reference) : reference.replace('res://', ''),
    );
    if (!path || path.includes(':')) {
      throw new InputError(`${from} names ${reference}, which is outside the game's folder.`);
    }
    return path;
  }

  /** The file of an `[ext_resource]`. Godot finds one that was moved by its uid, and so do we. */
  async external(section: Section, from: string): Promise<string> {
    const uid = asText(section.attributes.get('uid'));
    const path = await this.resolve(asText(section.attributes.get('path')) ?? uid ?? '', from);
    if (uid === undefined || (await this.exists(path))) return path;
    return (await this.aliases('')).get(uid) ?? path;
  }

  async exists(path: string): Promise<boolean> {
    return (await this.filesIn(parentPath(path))).has(path);
  }

  /** Every file under a folder, apart from hidden folders and Popochiu itself. */
  readonly walk = memo(async (top: string): Promise<string[]> => {
    const files: string[] = [];
    let count = 0;
    for (let level = [top]; level.length > 0; ) {
      const below: string[] = [];
      const list = async (folder: string): Promise<void> => {
        for (const { name, kind } of await this.entriesOf(folder)) {
          const path = joinPath(folder, name);
          if (pathInside(path) !== path) continue;
          if (kind === 'file') files.push(path);
          else if (!name.startsWith('.') && path !== 'addons/popochiu') below.push(path);
          if (++count > FOLDER_LIMITS.files)
            throw new InputError(`The game has more than ${FOLDER_LIMITS.files} files, which is the limit.`);
        }
      };
      await mapAhead(level, list, FETCHING_LANES);
      level = below;
    }
    return files.sort();
  });

  /** The texts of the wanted files under a folder. One that cannot be read is simply empty. */
  async search(top: string, isWanted: (path: string) => boolean): Promise<[string, string][]> {
    const paths = (await this.walk(top)).filter(isWanted);
    return mapAhead(
      paths,
      async (path) => [path, (await unlessUnreadable(() => {}, this.text(path))) ?? ''],
      FETCHING_LANES,
    );
  }

  /** Starts on files that will be needed. A fault is left for whoever asks for that file. */
  readAhead(paths: readonly string[]): void {
    void mapAhead(paths, (path) => this.optionalText(path).catch(() => {}), FETCHING_LANES);
  }

  private readonly entriesOf = memo((folder: string): Promise<FolderEntry[]> => this.folder.list(folder));

  private readonly filesIn = memo(
    async (folder: string): Promise<Set<string>> =>
      new Set((await this.entriesOf(folder)).map(({ name }) => joinPath(folder, name))),
  );

  private readonly aliases = memo(async (top: string): Promise<Map<string, string>> => {
    const aliases = new Map<string, string>();
    for (const [path, text] of await this.search(top, (each) => /\.(uid|import|tscn|tres)$/.test(each))) {
      const isSidecar = /\.(uid|import)$/.test(path);
      for (const [alias] of (isSidecar ? text : (text.split('\n', 1)[0] ?? '')).matchAll(ALIAS)) {
        aliases.set(alias, isSidecar ? path.slice(0, path.lastIndexOf('.')) : path);
      }
    }
    return aliases;
  });
}
