import { InputError } from '../../project/inputError';
import { naming, unlessUnreadable } from '../fileText';
import { memo } from '../memo';
import type { GameFiles } from '../resource/gameFiles';
import { type ResourceFile, referredSection, type Written } from '../resource/resourceFile';
import type { Section } from '../resource/sections';
import { asText } from '../resource/value';
import { reusing, reusingByText } from '../reuse';
import type { ParsedScript, ScriptParser } from './parser';
import { type Script, scriptOf } from './script';
import { callOf, fieldOf, type Syntax, stringOf } from './syntax';
import { unchangedScripts } from './unchangedScripts';

/** Knowing these spares most games a search of all their scripts for a class. */
const ENGINE_CLASS =
  /^(Popochiu(Prop|Hotspot|Character|InventoryItem|Room|Clickable|Utils\b.*)|Node|[EGCRIDAT]|[ADG]\..*|C\.player|Lines)$/;

const isEngine = (path: string): boolean => /^addons\/(popochiu|linepool)\//.test(path);
const lineBreaksIn = (text: string): number => text.split('\n').length - 1;

const parsedScript = reusingByText<ParsedScript>();
const knownReceivers = reusing<Syntax, ReadonlySet<string>>();

/** The names that a script calls functions on, and that may be other scripts of the game. */
function receiversIn(root: Syntax): ReadonlySet<string> {
  const receivers = new Set<string>();
  function visit(node: Syntax): void {
    const receiver = node.type === 'attribute' ? callOf(node)?.receiver : undefined;
    if (receiver && /^[A-Z][\w.]*$/.test(receiver) && !ENGINE_CLASS.test(receiver)) receivers.add(receiver);
    for (const child of node.children) visit(child);
  }
  visit(root);
  return receivers;
}

/** The game's own scripts, each joined to those that it extends and calls. */
export class ScriptLibrary {
  private readonly linked = new Set<Script>();
  private readonly embedded = new Map<Section, Script>();

  /** `globals` gives the script's path behind a name that every script knows, such as an autoload's. */
  constructor(
    private readonly files: GameFiles,
    private readonly parse: ScriptParser,
    private readonly globals: ReadonlyMap<string, string>,
    private readonly skip: (reason: string) => void,
    private readonly pause?: () => Promise<void>,
  ) {}

  readonly parsed = memo(async (path: string): Promise<Script> => {
    const source = await this.files.text(path);
    await this.pause?.();
    return naming(path, () => scriptOf(path, this.parseOnce(path, source)));
  });

  /** For use once all are loaded. It gives the script to go on with in the place of each. */
  finish(): (script: Script) => Script {
    return unchangedScripts(this.linked);
  }

  private parseOnce(key: string, source: string): ParsedScript {
    return parsedScript(this.files.folder.name, key, source, () => this.parse(source));
  }

  /** The script that a node's `script` property names. Undefined for one of Popochiu's own. */
  async attached(written: Written | undefined): Promise<Script | undefined> {
    const section = written && referredSection(written);
    if (!written || !section) return undefined;
    if (section.name === 'sub_resource') return this.link(await this.embeddedIn(written.file.path, section));
    const path = await this.files.external(section, written.file.path);
    return isEngine(path) ? undefined : this.at(path);
  }

  async at(path: string): Promise<Script> {
    if (!path.endsWith('.gd')) throw new InputError(`${path} is not GDScript.`);
    return this.link(await this.parsed(path));
  }

  /** The scripts that are built into a scene or a resource. */
  async builtInto({ path, internal }: ResourceFile): Promise<Script[]> {
    const scripts: Script[] = [];
    for (const section of internal.values())
      if (section.properties.has('script/source'))
        scripts.push(await this.link(await this.embeddedIn(path, section)));
    return scripts;
  }

  private async embeddedIn(path: string, section: Section): Promise<Script> {
    const source = asText(section.properties.get('script/source')) ?? '';
    const linesAbove =
      lineBreaksIn((await this.files.text(path)).slice(0, section.end)) - lineBreaksIn(source);
    const script =
      this.embedded.get(section) ??
      naming(path, () => scriptOf(path, this.parseOnce(`${path}::${section.end}`, source), linesAbove));
    this.embedded.set(section, script);
    return script;
  }

  private async link(script: Script): Promise<Script> {
    if (this.linked.has(script)) return script;
    this.linked.add(script);
    const { parent } = script;
    if (parent && !ENGINE_CLASS.test(parent.name))
      script.base = await this.follow(script, parent.name, parent.isPath);
    for (const receiver of knownReceivers(script.root, [], () => receiversIn(script.root))) {
      const value = fieldOf(script.members.get(receiver), 'value');
      const preloaded = stringOf(value && callOf(value)?.parameters[0]);
      const helper = await this.follow(script, preloaded ?? receiver, preloaded !== undefined);
      if (helper) script.helpers.set(receiver, helper);
    }
    return script;
  }

  private follow(from: Script, name: string, isPath: boolean): Promise<Script | undefined> {
    const find = async (): Promise<Script | undefined> => {
      const path = isPath
        ? await this.files.resolve(name, from.path)
        : (this.globals.get(name) ?? (name.includes('.') ? undefined : (await this.classes('')).get(name)));
      return path?.endsWith('.gd') && !isEngine(path) ? this.at(path) : undefined;
    };
    return unlessUnreadable(this.skip, find());
  }

  private readonly classes = memo(async (top: string): Promise<Map<string, string>> => {
    const classes = new Map<string, string>();
    const isOwnScript = (path: string): boolean => path.endsWith('.gd') && !path.startsWith('addons/');
    for (const [path, text] of await this.files.search(top, isOwnScript)) {
      const at = text.indexOf('class_name');
      if (at < 0) continue;
      // A class is named above its first function, so the rest need not be parsed yet.
      const end = text.indexOf('\nfunc ', at);
      const { className } = naming(path, () =>
        scriptOf(path, this.parseOnce(`${path}::head`, end < 0 ? text : text.slice(0, end))),
      );
      if (className) classes.set(className, path);
    }
    return classes;
  });
}
