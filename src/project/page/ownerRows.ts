import {
  ANY_ITEM,
  isScriptAddress,
  joinAddress,
  parseOwner,
  scriptAddress,
  scriptPartOf,
  splitAddress,
} from '../../playback/address';
import { findRoutine, routineKey } from '../../playback/script/keys';
import type { Routine } from '../../playback/script/tree';
import { partLabel } from '../labels';
import { itemNames } from '../library';
import type { Project } from '../project';
import { handlerOf, lineCount, poolsOf } from '../verbs/verbState';
import { verbLabel, WALKING_VERBS } from '../verbs/verbs';
import { handlerNames, scriptOf, sharedOwnerOf } from './calls';
import { type LineRows, showsMode } from './lineRows';
import type { HeadingRow, PageOptions, PageRow } from './rows';
import { ScriptRows, silence } from './scriptRows';

const heading = (address: string, label: string, more?: Partial<HeadingRow>): PageRow => ({
  kind: 'heading',
  key: `heading ${address}`,
  depth: 0,
  address,
  label,
  ...more,
});

const leadsToLines = (rows: readonly PageRow[]): boolean =>
  rows.some((row) => row.kind === 'line' || (row.kind === 'step' && row.style === 'elsewhere'));

const CHOICES = '_option_selected';

/** Lays out all that one owner says. Whatever its script's tree does not place is listed after that. */
export class OwnerRows {
  private readonly script: ScriptRows;
  private readonly scriptKey: string | undefined;
  private readonly handled = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly owner: string,
    private readonly lines: LineRows,
    private readonly options: PageOptions,
  ) {
    this.script = new ScriptRows(project, owner, lines, options);
    this.scriptKey = scriptOf(project, owner);
  }

  /** `verbs` are apart from `script`, as a room's are only what its things fall back on. */
  parts(): { description: PageRow[]; verbs: PageRow[]; script: PageRow[] } {
    const description = this.leftOver(scriptAddress(this.owner, 'description'));
    const listed = this.listedVerbs();
    const answers = listed.map((verb) => this.scriptedAnswer(verb));
    const functions = this.functions();
    // Pools come last, once the scripts have taken those that they play.
    const verbs = listed.flatMap((verb, index) =>
      this.verb(verb, answers[index] ?? []).map((row) =>
        row.kind === 'line' ? { ...row, click: joinAddress(this.owner, verb) } : row,
      ),
    );
    const rest = poolsOf(this.project, this.owner).filter((address) => !this.lines.has(address));
    const others = rest.filter((address) => !isScriptAddress(address));
    const loose = rest.filter(isScriptAddress).flatMap((address) => {
      const rows = this.leftOver(address);
      if (rows.length === 0) return [];
      const isAgain = functions.some((row) => row.kind === 'heading' && row.address === address);
      const label = partLabel(scriptPartOf(address) ?? '');
      return [{ ...heading(address, isAgain ? `${label}, more` : label), key: `more ${address}` }, ...rows];
    });
    const replacing = (address: string): boolean => !!this.project.pools.get(address)?.replaces;
    const asVerb = (address: string): PageRow[] => this.verb(splitAddress(address).verb, []);
    return {
      description,
      verbs: [...verbs, ...others.filter((address) => !replacing(address)).flatMap(asVerb)],
      script: [...functions, ...loose, ...others.filter(replacing).flatMap(asVerb)],
    };
  }

  private listedVerbs(): string[] {
    const kind = parseOwner(this.owner)?.kind;
    if (kind === 'dialog' || kind === 'script') return [];
    if (kind === 'phrase') return [''];
    const handlers = this.project.objects.get(this.owner)?.origin?.handlers ?? [];
    const items = poolsOf(this.project, this.owner)
      .map((address) => splitAddress(address).verb)
      .filter((verb) => verb.startsWith(`${ANY_ITEM}/`));
    const own = handlers.map(({ verb }) => verb).filter((verb) => verb !== ANY_ITEM);
    return [...new Set([...this.project.verbs.map(({ id }) => id), ...own, ...items, ANY_ITEM])];
  }

  private scriptedAnswer(verb: string): PageRow[] {
    const { project, owner, scriptKey } = this;
    const handler = project.objects.get(owner)?.origin?.handlers.find((each) => each.verb === verb);
    const [found] = handlerNames(verb).flatMap((name) => findRoutine(project.scripts, scriptKey, name) ?? []);
    if (!handler || handler.via || !found) return [];
    const { name, body } = found.routine;
    const isPlain = handler.kind !== 'script' && !project.pools.has(scriptAddress(owner, name));
    this.handled.add(name);
    if (isPlain) return [];
    const key = routineKey(found.script, name);
    const shared = ownerOfScript(project, found.script, owner);
    if (shared === undefined) return this.script.body(body, key, 0).map((row) => ownKey(row, owner));
    const words = `Answered by the shared script ${parseOwner(shared)?.name}`;
    return [
      {
        kind: 'step',
        key: `${owner} ${key}`,
        depth: 0,
        style: 'story',
        words,
        leadsTo: scriptAddress(shared, name),
      },
    ];
  }

  private verb(verb: string, answer: readonly PageRow[]): PageRow[] {
    const { project, owner, lines, options } = this;
    const address = joinAddress(owner, verb);
    const name = project.pools.get(address)?.replaces
      ? partLabel(verb.replace(/_\d+$/, ''))
      : verbLabel(project.verbs, verb);
    const label = name || 'Lines';
    const pool = lines.has(address) ? undefined : project.pools.get(address);
    if (answer.length > 0) {
      const fallsBack = options.blanks && handlerOf(project, address)?.fallsBack && !lines.has(address);
      const own = pool?.lines.length
        ? lines.pool(address, 0)
        : fallsBack
          ? [lines.blank(address, 'Usual answer', 0)]
          : [];
      return [heading(address, label), ...answer, ...own];
    }
    if (pool && lineCount(project, address) > 0)
      return [heading(address, label, { hasPool: showsMode(pool) }), ...lines.responses(address, 0)];
    const object = project.objects.get(owner);
    const handler = handlerOf(project, address);
    const isWanted =
      !lines.has(address) &&
      !object?.unclickable &&
      !object?.needsNothing?.includes(verb) &&
      !WALKING_VERBS.includes(verb) &&
      (verb !== ANY_ITEM || itemNames(project).length > 0) &&
      (handler?.kind !== 'script' || !!handler.via || !!handler.fallsBack);
    if (!options.blanks) return [];
    if (isWanted) return [lines.blank(address, label, 0)];
    const isWordless = handler?.kind === 'script' && !handler.via && !WALKING_VERBS.includes(verb);
    return isWordless && !object?.unclickable && !lines.has(address)
      ? [heading(address, label), silence(address, 0)]
      : [];
  }

  private functions(): PageRow[] {
    const { scriptKey = '', owner } = this;
    if (ownerOfScript(this.project, scriptKey, owner) !== undefined) return [];
    const functions = this.project.scripts.get(scriptKey)?.functions ?? [];
    const rowsOf = ({ name, body }: Routine): PageRow[] =>
      this.handled.has(name) ? [] : this.script.body(body, routineKey(scriptKey, name), 0);
    // A dialog's answers are laid out first, so that they take the options which another function makes.
    const [choices = []] = functions.filter(({ name }) => name === CHOICES).map(rowsOf);
    return functions.flatMap((routine) => {
      const { name } = routine;
      const rows = name === CHOICES ? choices : rowsOf(routine);
      if (!leadsToLines(rows)) return [];
      return [heading(scriptAddress(owner, name), partLabel(name)), ...rows.map((row) => ownKey(row, owner))];
    });
  }

  private leftOver(address: string): PageRow[] {
    return this.project.pools.get(address)?.lines.flatMap((line) => this.lines.line(address, line, 0)) ?? [];
  }
}

/** Several things in a room may share one script, and so its keys. */
const ownKey = (row: PageRow, owner: string): PageRow =>
  row.kind === 'step' ? { ...row, key: `${owner} ${row.key}` } : row;

/** The shared script that holds a script's lines, unless that is `self`. */
function ownerOfScript(project: Project, script: string, self: string): string | undefined {
  const shared = sharedOwnerOf(project, script);
  return shared === self ? undefined : shared;
}
