import { unlessUnreadable } from '../fileText';
import type { GameFiles } from '../resource/gameFiles';
import { asConstruct, asDictionary, asText, type Properties } from '../resource/value';
import { VOICE_FOLDER } from './audioFiles';

const PRESETS_PATH = 'export_presets.cfg';
/** What makes a preset that exports only selected scenes or resources take all of ours. */
export const EXPORT_FILTER = 'addons/linepool/*, linepool/*';

/** As in Godot: `*` crosses folders, letter case does not count, and `res://` may be left off. */
function filterOf(preset: Properties, name: string): (path: string) => boolean {
  const patterns = (asText(preset.get(name)) ?? '').split(',').map((filter) => {
    const escaped = filter.trim().replace(/[\\^$.+()[\]{}|]/g, '\\$&');
    return new RegExp(`^${escaped.replace(/\*+/g, '.*').replaceAll('?', '[^.]')}$`, 'i');
  });
  return (path) => patterns.some((pattern) => pattern.test(path) || pattern.test(`res://${path}`));
}

function selectionOf(preset: Properties): (path: string) => boolean {
  const listed = new Set(asConstruct(preset.get('export_files'))?.parts);
  const mode = asText(preset.get('export_filter'));
  if (mode === 'scenes' || mode === 'resources') return (path) => listed.has(`res://${path}`);
  if (mode === 'exclude') return (path) => !listed.has(`res://${path}`);
  if (mode !== 'customized') return () => true;
  const choices = [...asDictionary(preset.get('customized_files'))].sort(
    ([one], [other]) => other.length - one.length,
  );
  return (path) => choices.find(([start]) => `res://${path}`.startsWith(start))?.[1] !== 'remove';
}

function warningOf(preset: Properties, paths: readonly string[]): string[] {
  const start = `The export preset "${asText(preset.get('name')) ?? ''}" leaves out`;
  const end = (path: string): string =>
    `so a game exported with it would not have the ${path.startsWith(VOICE_FOLDER) ? 'recordings' : 'lines'}.`;
  const excluded = paths.find(filterOf(preset, 'exclude_filter'));
  if (excluded) {
    return [
      `${start} ${excluded}, ${end(excluded)} In Godot, change its filter under Project > Export > Resources.`,
    ];
  }
  const [isIncluded, isSelected] = [filterOf(preset, 'include_filter'), selectionOf(preset)];
  const missing = paths.find((path) => !isIncluded(path) && !isSelected(path));
  if (!missing) return [];
  return [
    `${start} ${missing}, ${end(missing)} In Godot, under Project > Export > Resources, add "${EXPORT_FILTER}" to the filters to export.`,
  ];
}

/** One for each preset that would leave out any of `paths`, the files that a write puts into the game. It names the first. */
export async function exportWarnings(files: GameFiles, paths: readonly string[]): Promise<string[]> {
  if (!(await files.exists(PRESETS_PATH))) return [];
  const presets = await unlessUnreadable(() => {}, files.resource(PRESETS_PATH));
  const needed = paths.filter((path) => !path.endsWith('.md'));
  return (presets?.sections ?? [])
    .filter(({ name }) => /^preset\.\d+$/.test(name))
    .flatMap(({ properties }) => warningOf(properties, needed));
}
