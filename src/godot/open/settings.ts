import type { Size } from '../../project/art/look';
import { unlessUnreadable } from '../fileText';
import type { GameFiles } from '../resource/gameFiles';
import { propertiesOf } from '../resource/sections';
import { asColor, asNumber, asText, type GodotValue, textsIn } from '../resource/value';
import { SETTINGS_PATH } from './findGame';

const DEFAULT_VIEWPORT: Size = [1152, 648];
const USUAL_GLOBALS = 'game/popochiu_globals.gd';
/** Popochiu's own, which are never read. */
const ENGINE_AUTOLOAD = /^([EGCRIDAT]|Cursor|Lines)$/;

/** What `project.godot` says. */
export interface Settings {
  readonly name?: string;
  readonly viewport: Size;
  readonly pixelArt: boolean;
  /** What shows where a room has no art, unless it is Godot's grey. */
  readonly clearColor?: string;
  /** The files of the game's own autoloads, by name. */
  readonly autoloads: ReadonlyMap<string, string>;
  /** The translation files that it loads, and the language to fall back on if it names one. */
  readonly translations: readonly string[];
  readonly fallbackLocale?: string;
}

export async function readSettings(files: GameFiles, skip: (reason: string) => void): Promise<Settings> {
  const { sections } = await files.resource(SETTINGS_PATH);
  const setting = (section: string, key: string): GodotValue | undefined =>
    propertiesOf(sections, section).get(key);
  const autoloads = new Map<string, string>();
  for (const [name, value] of propertiesOf(sections, 'autoload')) {
    if (ENGINE_AUTOLOAD.test(name)) continue;
    const reference = (asText(value) ?? '').replace(/^\*/, '');
    const hasUsualPlace =
      name === 'Globals' && reference.startsWith('uid:') && (await files.exists(USUAL_GLOBALS));
    const path = await unlessUnreadable(
      hasUsualPlace ? () => {} : skip,
      files.resolve(reference, SETTINGS_PATH),
    );
    if (path || hasUsualPlace) autoloads.set(name, path ?? USUAL_GLOBALS);
  }
  return {
    name: asText(setting('application', 'config/name'))?.trim() || undefined,
    viewport: [
      asNumber(setting('display', 'window/size/viewport_width')) || DEFAULT_VIEWPORT[0],
      asNumber(setting('display', 'window/size/viewport_height')) || DEFAULT_VIEWPORT[1],
    ],
    pixelArt:
      setting('popochiu', 'pixel/pixel_art_textures') === true ||
      setting('rendering', 'textures/canvas_textures/default_texture_filter') === 0,
    clearColor: asColor(setting('rendering', 'environment/defaults/default_clear_color')),
    autoloads,
    translations: textsIn(setting('internationalization', 'locale/translations')),
    fallbackLocale: asText(setting('internationalization', 'locale/fallback')),
  };
}
