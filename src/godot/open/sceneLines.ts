import { escapeText } from '../../markup/escapeText';
import { parseOwner, scriptAddress } from '../../playback/address';
import type { GameString } from '../../project/project';
import type { GameFiles } from '../resource/gameFiles';
import { type ResourceFile, referredSection, type Written } from '../resource/resourceFile';
import { propertiesOf, type Section } from '../resource/sections';
import { asList, asText, textsIn } from '../resource/value';
import type { LineFinder } from '../script/find/findLines';
import { isSpoken, mainUse } from '../script/find/uses';
import { hasLetters, isNamedForText } from '../script/find/words';
import type { Script } from '../script/script';
import type { PropertySite } from '../script/sites';
import { type GameLine, translated } from './gameLine';
import type { Game } from './loadGame';
import { sceneOwner } from './ownFiles';
import type { Tables } from './tables';
import type { Thing } from './things';

const QUOTED = /"(?:[^"\\]+|\\[\s\S])*"/g;
const LABEL = /^((tooltip|placeholder|dialog)_)?text$/;
/** Popochiu gives these a description too, which no player sees. */
const NEVER_HOVERED = /(^|\/)(regions|walkable_?areas?)(\/|$)/i;

/** Gathers the texts that scenes and resources hold: descriptions, dialogs' options and labels. */
class SceneLines {
  readonly lines: GameLine[] = [];
  /** The properties that are dealt with, or that another value hides. */
  private readonly done = new Map<Section, Set<string>>();
  private readonly descriptions = new Map<string, { text: string; found: GameLine }>();
  private readonly ownerOfFile = new Map<string, string>();
  private readonly scripts = new Map<string, Script>();

  constructor(
    private readonly game: Game,
    private readonly texts: ReadonlyMap<string, string>,
    private readonly finder: LineFinder,
    private readonly tables: Tables,
  ) {
    for (const { script } of game.scripts) this.scripts.set(script.path, script);
    for (const thing of game.things) this.ofThing(thing);
    this.ofHidden(game.things);
    for (const file of game.resources) for (const section of file.sections) this.ofSection(file, section);
  }

  /** False when it was taken before. */
  private take(section: Section, name: string): boolean {
    const names = this.done.get(section) ?? new Set();
    if (names.has(name) || !section.spans.has(name)) return false;
    this.done.set(section, names.add(name));
    return true;
  }

  private sitesOf({ path }: ResourceFile, section: Section, name: string): PropertySite[] {
    const [from = 0, to = 0] = section.spans.get(name) ?? [];
    return [...(this.texts.get(path) ?? '').slice(from, to).matchAll(QUOTED)].map(({ index, 0: quoted }) => ({
      kind: 'property',
      path,
      start: from + index,
      end: from + index + quoted.length,
    }));
  }

  private add(
    address: string,
    role: GameString['role'],
    stored: string,
    site?: PropertySite,
    option?: Section,
  ): GameLine | undefined {
    // Git may change the line ends inside a text that spans lines.
    const literal = stored.replaceAll('\r\n', '\n');
    if (!site || literal.trim() === '') return undefined;
    const { cast } = this.game;
    const game = {
      role,
      fixedCue: true,
      fixedWords: true,
      ...(this.finder.isTested(literal, role) && { readOnly: true }),
    };
    const plain = {
      address,
      line: { text: escapeText(literal, cast), game },
      sites: [site],
      asked: [],
      options: option ? [option] : [],
    };
    const found = translated(plain, { literal, site: { form: 'plain' } }, this.tables, cast);
    this.lines.push(found);
    return found;
  }

  private ofThing({ path, node, script, resource }: Thing): void {
    const file = resource?.path ?? node?.scene;
    if (file && !this.ownerOfFile.has(file)) this.ownerOfFile.set(file, path);
    for (const value of resource ? asList(propertiesOf(resource.sections, 'resource').get('options')) : []) {
      const section = resource && referredSection({ value, file: resource });
      if (!resource || !section || !this.take(section, 'text')) continue;
      const text = asText(section.properties.get('text')) ?? '';
      this.add(
        scriptAddress(path, 'options'),
        'option',
        text,
        this.sitesOf(resource, section, 'text')[0],
        section,
      );
    }
    for (const [name, { file, section, value }] of node?.properties ?? []) {
      if (!section?.spans.has(name)) continue;
      if (name !== 'description') this.ofProperty(path, file, section, name, script);
      else if (this.take(section, name)) {
        const text = asText(value) ?? '';
        const found = this.add(scriptAddress(path, name), name, text, this.sitesOf(file, section, name)[0]);
        if (found) this.descriptions.set(path, { text, found });
      }
    }
  }

  /** Makes a property change with an object's description. */
  private follow(owner: string, file: ResourceFile, section: Section): void {
    const { found } = this.descriptions.get(owner) ?? {};
    if (found && found.line.key === undefined)
      found.sites.push(...this.sitesOf(file, section, 'description'));
  }

  private repeats(owner: string, section: Section): boolean {
    return section.properties.get('description') === this.descriptions.get(owner)?.text;
  }

  /** No player sees a value that a room overrides. A description follows the one that hides it, if only one does. */
  private ofHidden(things: readonly Thing[]): void {
    const hiders = new Map<Section, { readonly owner: string; readonly file: ResourceFile }[]>();
    for (const { path, node } of things) {
      for (const [name, { hides }] of node?.properties ?? []) {
        for (let each = hides; each?.section; each = each.hides) {
          const isFirst = this.take(each.section, name);
          if (name !== 'description') continue;
          if (isFirst) hiders.set(each.section, []);
          hiders.get(each.section)?.push({ owner: path, file: each.file });
        }
      }
    }
    for (const [section, [first, ...others]] of hiders) {
      if (first && others.length === 0 && section.properties.get('description'))
        this.follow(first.owner, first.file, section);
    }
  }

  private ofSection(file: ResourceFile, section: Section): void {
    if (section.spans.size === 0 || !/^(node|resource|sub_resource)$/.test(section.name)) return;
    const owner = this.ownerOfFile.get(file.path) ?? sceneOwner(file.path);
    const referred = (value: Written['value']): string =>
      asText(referredSection({ value, file })?.attributes.get('path'))?.replace('res://', '') ?? '';
    const script = this.scripts.get(referred(section.properties.get('script')));
    for (const name of section.spans.keys()) {
      const isOption = section.properties.has('id') && parseOwner(owner)?.kind === 'dialog';
      if (name !== 'description') {
        // An option that its dialog no longer lists is never shown.
        if (!isOption) this.ofProperty(owner, file, section, name, script);
        continue;
      }
      const place = `${file.path}/${asText(section.attributes.get('parent'))}`;
      if (NEVER_HOVERED.test(place) || !this.take(section, name)) continue;
      const original = this.ownerOfFile.get(referred(section.attributes.get('instance')));
      const text = asText(section.properties.get(name)) ?? '';
      if (original && this.repeats(original, section)) this.follow(original, file, section);
      else this.add(scriptAddress(owner, 'labels'), name, text, this.sitesOf(file, section, name)[0]);
    }
  }

  /** A label, or the value of a variable that its script shows. */
  private ofProperty(
    owner: string,
    file: ResourceFile,
    section: Section,
    name: string,
    script?: Script,
  ): void {
    const uses = script
      ? this.finder.uses.ofMember(script, name).filter(({ entry }) => entry === undefined)
      : [];
    const use = mainUse(uses);
    const isLabel = LABEL.test(name);
    const isOwn = !!use || (!!script?.members.has(name) && isNamedForText(name));
    if (!(isLabel || isOwn) || !this.take(section, name)) return;
    const sites = this.sitesOf(file, section, name);
    textsIn(section.properties.get(name)).forEach((text, index) => {
      if (isLabel ? !hasLetters(text) : !this.finder.isWords(text, uses)) return;
      const role = use && isSpoken(use.role) ? 'words' : 'label';
      this.add(scriptAddress(owner, role === 'words' ? name : 'labels'), role, text, sites[index]);
    });
  }
}

export async function sceneLines(
  files: GameFiles,
  game: Game,
  finder: LineFinder,
  tables: Tables,
): Promise<GameLine[]> {
  const paths = new Set(game.resources.map(({ path }) => path));
  for (const { node, resource } of game.things) {
    for (const { file } of node?.properties.values() ?? []) paths.add(file.path);
    if (resource) paths.add(resource.path);
  }
  const texts = new Map(
    await Promise.all([...paths].map(async (path) => [path, await files.text(path)] as const)),
  );
  return new SceneLines(game, texts, finder, tables).lines;
}
