import { Cast } from '../../markup/cast';
import { ownerPath } from '../../playback/address';
import { InputError } from '../../project/inputError';
import { unlessUnreadable } from '../fileText';
import { mapAhead } from '../mapAhead';
import type { GameFiles } from '../resource/gameFiles';
import { propertiesOf, type Section } from '../resource/sections';
import { asText } from '../resource/value';
import { reusing, steadying } from '../reuse';
import { Textures } from '../scene/textures';
import type { ScriptParser } from '../script/parser';
import type { Script } from '../script/script';
import { ScriptLibrary } from '../script/scriptLibrary';
import { type Command, readCommands } from './commands';
import { DATA_PATH, hasOldLayout } from './findGame';
import { loadOwnFiles, type OwnFiles, readOwnFilesAhead } from './ownFiles';
import type { Omission } from './report';
import { loadRoom } from './rooms';
import { readSettings, type Settings } from './settings';
import { addressName, type Listing, type Loader, loadDialog, loadLoose, type Thing } from './things';

/** Told after each room, character, item and dialog. */
export type Progress = (done: number, total: number) => void;

export interface Pace {
  readonly progress?: Progress;
  /** Awaited between pieces of work, to let a page draw. What it throws stops the work. */
  readonly pause?: () => Promise<void>;
}

/** A Popochiu game's scenes and scripts, parsed. */
export interface Game extends OwnFiles {
  readonly settings: Settings;
  readonly gui: string;
  readonly player?: string;
  readonly commands: readonly Command[];
  readonly things: readonly Thing[];
  readonly cast: Cast;
  readonly globals?: Script;
  readonly omissions: readonly Omission[];
}

const SECTIONS: readonly (readonly [section: string, kind: Listing['kind'], autoload: string])[] = [
  ['rooms', 'room', 'R'],
  ['characters', 'character', 'C'],
  ['inventory_items', 'item', 'I'],
  ['dialogs', 'dialog', 'D'],
];

function listingsOf(data: readonly Section[]): (Listing & { readonly alias: string })[] {
  return SECTIONS.flatMap(([section, kind, autoload]) =>
    [...propertiesOf(data, section)]
      .filter(([name]) => name !== '')
      .map(([name, value]) => ({
        kind,
        name: addressName(name),
        resource: asText(value) ?? '',
        alias: `${autoload}.${name}`,
      })),
  );
}

/** Two objects with one address would share their pools, so the later one is left out. */
function withoutClashes(things: readonly Thing[], skip: (reason: string) => void): Thing[] {
  const byPath = new Map<string, Thing>();
  for (const thing of things) {
    if (byPath.has(thing.path)) skip(`Two objects are both named ${thing.path}. Rename one in Godot.`);
    else byPath.set(thing.path, thing);
  }
  return [...byPath.values()];
}

const steadyCommands = steadying<readonly Command[]>();
const steadyNames = steadying<string[]>();
const knownCast = reusing<string[], Cast>();
const castOf = (names: string[]): Cast => knownCast(names, [], () => new Cast(names));

export async function loadGame(
  files: GameFiles,
  parse: ScriptParser,
  { progress, pause }: Pace,
): Promise<Game> {
  if ((await files.optionalText(DATA_PATH)) === undefined) {
    const cause = (await hasOldLayout(files.folder))
      ? 'was made with an early build of Popochiu 2, which keeps a game in popochiu/. Linepool reads the game/ folder of Popochiu 2.0 and later, so update Popochiu in Godot first'
      : `is a Godot project, but not a Popochiu 2 game: it has no ${DATA_PATH}`;
    throw new InputError(`${files.folder.name} ${cause}. Lines can still be exported into it.`);
  }
  await readOwnFilesAhead(files);
  const omitted = new Map<string, Omission['kind']>();
  const skip = (reason: string): void => void omitted.set(reason, 'unreadable');
  const settings = await readSettings(files, skip);
  const data = (await files.resource(DATA_PATH)).sections;
  const listings = listingsOf(data);

  // Popochiu keeps a script beside its `.tres`, and other scripts reach it as `R.Pier`.
  const globalNames = new Map(settings.autoloads);
  for (const { alias, resource } of listings) {
    const beside = await unlessUnreadable(
      () => {},
      files.resolve(resource.replace(/\.tres$/, '.gd'), DATA_PATH),
    );
    if (beside && (await unlessUnreadable(() => {}, files.exists(beside)))) globalNames.set(alias, beside);
  }
  const scripts = new ScriptLibrary(files, parse, globalNames, skip, pause);
  const artist = { textures: new Textures(files), skip: (reason: string) => void omitted.set(reason, 'art') };
  const loader: Loader = { files, scripts, artist, settings, skip };

  let done = 0;
  const loaded = await mapAhead(listings, async (listing): Promise<Thing[]> => {
    const things = await unlessUnreadable(
      skip,
      (listing.kind === 'room' ? loadRoom : listing.kind === 'dialog' ? loadDialog : loadLoose)(
        listing,
        loader,
      ),
    );
    progress?.(++done, listings.length);
    const unreadFolder = /^res:\/\/(game\/.+\/.+\/)/.exec(listing.resource)?.[1];
    return things ?? [{ path: ownerPath(listing), object: {}, marks: [], isDamaged: true, unreadFolder }];
  });

  const gui = asText(propertiesOf(data, 'ui').get('template')) ?? '';
  const names = listings.filter(({ kind }) => kind === 'character').map(({ name }) => name);
  const player = addressName(asText(propertiesOf(data, 'setup').get('pc')) ?? '');
  const globalsPath = settings.autoloads.get('Globals');
  const things = withoutClashes(loaded.flat(), skip);
  const own = await loadOwnFiles(things, loader);
  const commands = (await unlessUnreadable(skip, readCommands(files, scripts, gui))) ?? [];
  const globals = globalsPath ? await unlessUnreadable(skip, scripts.at(globalsPath)) : undefined;
  const swap = scripts.finish();
  return {
    ...own,
    scripts: own.scripts.map(({ script, owner }) => ({ script: swap(script), owner })),
    settings,
    gui,
    player: names.includes(player) ? player : undefined,
    commands: steadyCommands(commands),
    things: things.map((thing) => (thing.script ? { ...thing, script: swap(thing.script) } : thing)),
    cast: castOf(steadyNames(names.toSorted())),
    globals: globals && swap(globals),
    omissions: [...omitted.keys()]
      .sort()
      .map((reason) => ({ kind: omitted.get(reason) ?? 'unreadable', reason })),
  };
}
