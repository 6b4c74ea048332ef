import { LINES_PATH } from '../../src/formats/linesJson';
import { godotFixture, LINES_AUTOLOAD, projectSettings, runInGodot } from '../support/godot';

/** A JSON export as a person might write it. */
export const linesFile = (pools, more = {}) =>
  JSON.stringify({ format: 'linepool-lines', version: 1, ...more, pools });

/** The text of each click among a session's results. */
export const textsSaid = (results) =>
  results.filter(Array.isArray).map((said) => said.map(({ text }) => text).join(' '));

const CLASSES = {
  PopochiuClickable: 'popochiu/clickable.gd',
  PopochiuProp: 'popochiu/prop.gd',
  PopochiuHotspot: 'popochiu/hotspot.gd',
  PopochiuCharacter: 'popochiu/character.gd',
  PopochiuInventoryItem: 'popochiu/item.gd',
  PopochiuCommands: 'popochiu/commands.gd',
  NineVerbCommands: 'popochiu/nine_verbs.gd',
  PopochiuDialogText: 'popochiu/bubble.gd',
  PopochiuSystemText: 'popochiu/system_text.gd',
};
const AUTOLOADS = ['Globals', 'E', 'R', 'C', 'I', 'D', 'A', 'G'];

/** The two forms of the stand-in. 2.1 has those of 2.0. */
export const VERSIONS = ['2.0', '2.2'];

/** The editor would write this list of classes when it opened the project. */
export function classCache(classes = {}) {
  const all = {
    LinepoolLabel: 'addons/linepool/speech_label.gd',
    LinepoolClick: 'addons/linepool/click_answer.gd',
    ...classes,
  };
  const entries = Object.entries(all).map(
    ([name, path]) =>
      `{"base": &"Node", "class": &"${name}", "icon": "", "is_abstract": false, "is_tool": false, "language": &"GDScript", "path": "res://${path}"}`,
  );
  return { '.godot/global_script_class_cache.cfg': `list=Array[Dictionary]([${entries.join(', ')}])\n` };
}

/**
 * The files of a game with a stand-in for Popochiu, in the room Pier, with Mara as the player. Unless
 * `watched` is false, lines are noted in `E.events` and clicked away.
 */
export function popochiuFiles({ linesFirst = false, version = '2.0', watched = true } = {}) {
  const names = watched ? [...AUTOLOADS, 'Watcher'] : AUTOLOADS;
  const scriptOf = (name) => `popochiu/${name.toLowerCase()}.gd`;
  const autoloads = names.map((name) => `${name}="*res://${scriptOf(name)}"`);
  const endings = {
    [CLASSES.PopochiuClickable]: 'handlers',
    [CLASSES.PopochiuInventoryItem]: 'handlers',
    [CLASSES.PopochiuCharacter]: `say_${version}`,
    [scriptOf('I')]: `items_${version}`,
  };
  const sourceOf = (path) =>
    godotFixture(path) + (path in endings ? godotFixture(`popochiu/${endings[path]}.gd`) : '');
  const paths = [...names.map(scriptOf), ...Object.values(CLASSES)];
  return {
    ...Object.fromEntries(paths.map((path) => [path, sourceOf(path)])),
    ...classCache(CLASSES),
    'project.godot': projectSettings(
      linesFirst ? [LINES_AUTOLOAD, ...autoloads] : [...autoloads, LINES_AUTOLOAD],
      `[stand_in]\nversion="${version}"\n`,
    ),
    'game/popochiu_data.cfg': '[characters]\nMara=""\nGull=""\nAbsent=""\n',
  };
}

/** Statements, a line each, as the body of a function. */
export const body = (statements) =>
  statements
    .trim()
    .split('\n')
    .map((line) => `\t${line.replace(/^ +/, '')}`)
    .join('\n');

/** Runs statements in the stand-in game, with the helpers of `player.gd`, and gives what happened. */
export async function happenings(statements, files = {}) {
  const source = `${godotFixture('player.gd')}\nfunc run() -> Variant:\n${body(statements)}\n\treturn E.events\n`;
  const { result, log } = await runInGodot(source, { ...popochiuFiles(), ...files });
  return { events: result, log };
}

export const withLines = (pools, more = {}) => ({ [LINES_PATH]: linesFile(pools, more) });

/** Runs statements that end in a `return`, in a game without Popochiu. */
export const resultOfStatements = (statements, files = {}) =>
  runInGodot(`func run() -> Variant:\n${body(statements)}\n`, files);
