import { escapeText } from '../../markup/escapeText';
import { nameOf, parseOwner, scriptAddress } from '../../playback/address';
import { ancestry, type Scripts } from '../../playback/script/keys';
import type { DialogOption, Named, Setup, Term } from '../../playback/script/tree';
import { termOf } from '../../playback/script/words/names';
import { unlessUnreadable } from '../fileText';
import type { Reading } from '../open/reading';
import type { Thing } from '../open/things';
import type { GameFiles } from '../resource/gameFiles';
import { referredSection } from '../resource/resourceFile';
import { propertiesOf } from '../resource/sections';
import { asConstruct, asList, asText, type GodotValue } from '../resource/value';
import type { Script } from '../script/script';
import { callOf, fieldOf, stringOf } from '../script/syntax';
import { floatOf } from './terms';

/** Those of Popochiu's and Godot's properties that decide what is said. */
const PROPERTIES =
  /^(script_name|name|visible|link_to_item|has_player|suggested_command|current_frame|visited\w*)$/;

export interface SetupContext extends Pick<Reading, 'project' | 'game' | 'sites'> {
  readonly files: GameFiles;
  readonly trees: Pick<Scripts, 'get'>;
  keyOf(script: Script): string;
}

function termFrom(value: GodotValue | undefined, textOf: (text: string) => Term): Term {
  if (typeof value === 'string') return textOf(value);
  if (value === undefined || value === null || typeof value !== 'object') return value ?? null;
  const inner = (each: GodotValue): Term => termFrom(each, textOf);
  if (Array.isArray(value)) return { kind: 'list', items: value.map(inner) };
  if (value instanceof Map)
    return { kind: 'dictionary', entries: [...value].map(([key, each]) => [key, inner(each)]) };
  const { type = '', parts = [] } = asConstruct(value) ?? {};
  if (type === 'NodePath' && parts[0]) return { kind: 'call', name: 'get_node', with: [inner(parts[0])] };
  if (/^Packed(String|Int)/.test(type)) return inner(parts);
  return /^(Array|Dictionary)/.test(type) && parts[0]
    ? inner(parts[0])
    : { kind: 'unknown', source: `${type}(…)` };
}

function valuesOf(
  owner: string,
  script: string | undefined,
  properties: Iterable<readonly [string, GodotValue | undefined]>,
  { project, game, trees }: SetupContext,
): Named[] {
  const members = ancestry(trees, script).flatMap((key) => trees.get(key)?.members ?? []);
  return [...properties].flatMap(([name, given]): Named[] => {
    const member = members.find((each) => each.name === name);
    const isDefault =
      (name === 'visible' && given === true) || (/name$/.test(name) && given === nameOf(owner));
    if (!member && (!PROPERTIES.test(name) || isDefault || given === '')) return [];
    const lines = [name, 'labels'].flatMap(
      (part) => project.pools.get(scriptAddress(owner, part))?.lines ?? [],
    );
    const value = termFrom(given, (text) => {
      const line =
        member && lines.find((each) => each.key === text || each.text === escapeText(text, game.cast));
      return line ? { kind: 'line', id: line.id } : text;
    });
    return [
      { name, value: typeof value === 'number' && termOf(member?.value, 'float') ? floatOf(value) : value },
    ];
  });
}

function optionsOf({ resource }: Thing, { sites }: SetupContext): DialogOption[] {
  if (!resource) return [];
  return asList(propertiesOf(resource.sections, 'resource').get('options')).flatMap((value) => {
    const section = referredSection({ value, file: resource });
    if (!section) return [];
    const { properties } = section;
    const line = sites.ofOption.get(section);
    return {
      id: asText(properties.get('id')) ?? '',
      ...(line !== undefined && { line }),
      ...(properties.get('visible') === false && { hidden: true }),
      ...(properties.get('disabled') === true && { disabled: true }),
      ...(properties.get('always_on') === true && { alwaysOn: true }),
    };
  });
}

/** From the resource that the script loads into `state`. */
async function stateOf(
  { path, script }: Thing,
  context: SetupContext,
): Promise<Pick<Setup, 'state' | 'stateValues'>> {
  const { files, trees } = context;
  const loaded = fieldOf(script?.members.get('state'), 'value');
  const reference = stringOf(loaded && callOf(loaded)?.parameters[0]);
  if (!script || reference === undefined) return {};
  const file = await files.resource(await files.resolve(reference, script.path));
  const properties = propertiesOf(file.sections, 'resource');
  const section = referredSection({ value: properties.get('script'), file });
  const state = section?.name === 'ext_resource' ? await files.external(section, file.path) : undefined;
  if (state === undefined || !trees.get(state)) return {};
  const stateValues = valuesOf(path, state, properties, context).filter(
    ({ name, value }) => name !== 'script_name' && !(name.startsWith('visited') && !value),
  );
  return { state, ...(stateValues.length > 0 && { stateValues }) };
}

export async function setupOf(thing: Thing, context: SetupContext): Promise<Setup> {
  const { path, node, resource } = thing;
  const script = thing.script && context.keyOf(thing.script);
  const isPlaced = /^(prop|hotspot)$/.test(parseOwner(path)?.kind ?? '');
  const properties = node
    ? [...node.properties].map(([name, { value }]) => [name, value] as const)
    : propertiesOf(resource?.sections ?? [], 'resource');
  const values = valuesOf(
    path,
    script,
    [...(node && isPlaced ? [['name', node.name] as const] : []), ...properties],
    context,
  );
  const options = optionsOf(thing, context);
  const groups = [...new Set(node?.groups)].filter((name) => !/^(props|hotspots|Popochiu.*)$/.test(name));
  return {
    ...(script !== undefined && { script }),
    ...(values.length > 0 && { values }),
    ...(groups.length > 0 && { groups }),
    ...(await unlessUnreadable(() => {}, stateOf(thing, context))),
    ...(options.length > 0 && { options }),
  };
}
