import { InputError } from '../../project/inputError';
import { lineEndOf, unlessUnreadable } from '../fileText';
import { SETTINGS_PATH } from '../open/findGame';
import type { GameFiles } from '../resource/gameFiles';
import { propertiesOf } from '../resource/sections';
import { asNumber, asText } from '../resource/value';
import { refuseOwnLinesClass } from './ownLinesClass';

const AUTOLOAD_PATH = 'addons/linepool/lines.gd';
const GODOT_4_CONFIG = 5;

/** The text of `project.godot` with `Lines` as its last autoload. */
export async function withAutoload(files: GameFiles): Promise<string> {
  const text = await files.text(SETTINGS_PATH);
  const { sections } = await files.resource(SETTINGS_PATH);
  if ((asNumber(propertiesOf(sections, '').get('config_version')) ?? GODOT_4_CONFIG) < GODOT_4_CONFIG) {
    throw new InputError(`${files.folder.name} is a Godot 3 project. The addon needs Godot 4.3 or later.`);
  }
  const existing = asText(propertiesOf(sections, 'autoload').get('Lines'))?.replace(/^\*/, '');
  if (existing !== undefined) {
    // Godot rewrites the path as a uid.
    if ((await unlessUnreadable(() => {}, files.resolve(existing, SETTINGS_PATH))) === AUTOLOAD_PATH)
      return text;
    throw new InputError(
      `The game already has an autoload named Lines (${existing}). Rename or remove it in Godot's project settings.`,
    );
  }
  await refuseOwnLinesClass(files);
  const end = lineEndOf(text);
  const entry = `Lines="*res://${AUTOLOAD_PATH}"`;
  const section = sections.findLast(({ name }) => name === 'autoload');
  if (!section) return [text.endsWith('\n') ? text : text + end, '[autoload]', '', entry, ''].join(end);
  const at = section.end + text.slice(section.end).search(/\r?\n|$/);
  return text.slice(0, at) + end + entry + text.slice(at);
}
