import { escapeText } from '../../markup/escapeText';
import { ANY_ITEM, joinAddress, scriptAddress } from '../../playback/address';
import { descriptionAddress } from '../../playback/title';
import { compact } from '../edits/pools';
import { withTitleTranslations } from '../edits/titles';
import type { Handler } from '../game/link';
import { linesFromScript, responsesOf } from '../game/scriptedLines';
import { fingerprint, type Mark } from '../game/seen';
import { castOf } from '../library';
import { derivedId, linesWithDerivedIds } from '../lines/lineIds';
import type { GameObject, Line, Pool, Project } from '../project';
import { MOUSE_VERBS } from '../verbs/verbs';
import { type Excerpt1, findExcerpt, type Handler1, type Line1, type Origin1 } from './version1';

const FIXED = { fixedCue: true, fixedWords: true } as const;

const placeOf = ({ file, line, text }: Line1): string => `${file}:${line}:${text}`;
const markOf = ({ id, text }: Line): Mark => ({ mark: id, print: fingerprint(text) });

/** The function that Popochiu calls for a verb. The next reading moves a line that is truly in another. */
function functionOf(verb: string): string {
  if (verb === ANY_ITEM) return '_on_item_used';
  return MOUSE_VERBS.includes(verb) ? `_on_${verb}` : `on_${verb}`;
}

/** Turns the copies that version 1 kept of a game's lines into lines, and notes that the game had them so. */
class Upgrade {
  readonly objects = new Map<string, GameObject>();
  readonly pools = new Map<string, Pool>();
  readonly seen = new Map<string, Mark[]>();
  /** The id of the line that holds each of the game's strings. One handler may call another, or be shared. */
  private readonly ids = new Map<string, string>();

  constructor(private readonly project: Project) {}

  /** Gives the responses that the game had the ids of the pool's lines that came from them. */
  private claim(address: string, lines: readonly Line1[]): void {
    const own = this.project.pools.get(address)?.lines ?? [];
    const had = linesFromScript(address, responsesOf(lines));
    const isAsRead = own.some(({ id }) => had.some((line) => line.id === id));
    const free = own.filter(({ text }) => !had.some((line) => line.text === text));
    const unused = new Set(own);
    const responses = had.map((line): Line => {
      const kept =
        [...unused].find(({ id, text }) => (isAsRead ? id === line.id : text === line.text)) ??
        (isAsRead ? undefined : free.shift());
      if (kept) unused.delete(kept);
      return { ...line, id: kept?.id ?? line.id };
    });
    this.seen.set(address, responses.map(markOf));
    lines.forEach((line, index) => {
      const { id } = responses[index] ?? (responses[0] as Line);
      if (!this.ids.has(placeOf(line))) this.ids.set(placeOf(line), id);
    });
  }

  claimSpeech(path: string, { handlers }: Origin1): void {
    for (const { kind, verb, lines = [] } of handlers) {
      if (kind === 'speech' && lines.length > 0) this.claim(joinAddress(path, verb), lines);
    }
  }

  private excerpt(path: string, excerpt: Excerpt1, { handlers }: Origin1): void {
    const address = joinAddress(path, excerpt.verb);
    const pool = this.project.pools.get(address);
    if (!pool || excerpt.texts.length === 0) return;
    const { lines = [], plays } = handlers.find(({ verb }) => verb === excerpt.of) ?? {};
    const start = plays?.includes(address) ? undefined : findExcerpt(lines, excerpt);
    const before = lines.slice(0, start ?? 0).map(({ text }) => text);
    const all = linesWithDerivedIds(scriptAddress(path, functionOf(excerpt.of)), [
      ...before,
      ...excerpt.texts,
    ]);
    // A line that has left its script must not share an id with a twin that is still there.
    const replaces =
      start === undefined ? linesWithDerivedIds(address, excerpt.texts) : all.slice(before.length);
    this.pools.set(address, { ...pool, replaces: replaces.map(({ id }) => id) });
    if (start !== undefined) this.claim(address, lines.slice(start, start + excerpt.texts.length));
  }

  private handler(path: string, { lines = [], at: _, ...handler }: Handler1): Handler {
    if (handler.kind !== 'script' || lines.length === 0) return handler;
    const address = scriptAddress(path, functionOf(handler.verb));
    const own = linesWithDerivedIds(
      address,
      lines.map(({ text }) => text),
    ).flatMap((line, index): Line[] => {
      const old = lines[index] as Line1;
      if (this.ids.has(placeOf(old))) return [];
      this.ids.set(placeOf(old), line.id);
      return [old.run === undefined || old.mode ? { ...line, game: { role: 'words', ...FIXED } } : line];
    });
    if (own.length > 0) this.add(address, own, own);
    return { ...handler, says: [...new Set(lines.map((line) => this.ids.get(placeOf(line)) as string))] };
  }

  private add(address: string, lines: readonly Line[], had: readonly Line[]): void {
    if (this.project.pools.has(address)) return;
    this.pools.set(address, { mode: 'next', lines });
    this.seen.set(address, had.map(markOf));
  }

  object(path: string, object: GameObject, old: Origin1): void {
    const { excerpts = [], title: described, ...rest } = old;
    for (const excerpt of excerpts) this.excerpt(path, excerpt, old);
    const origin = { ...rest, handlers: old.handlers.map((handler) => this.handler(path, handler)) };
    if (!described || old.gone) {
      this.objects.set(path, { ...object, origin: compact({ ...origin, title: described }) });
      return;
    }
    const { title = described, translations = [], ...untitled } = object;
    const [address, text] = [descriptionAddress(path), escapeText(described, castOf(this.project))];
    const line: Line = { id: derivedId(address, 0, text), text, game: { role: 'description', ...FIXED } };
    // A title that the writer changed was never meant for the game's hover text.
    const isOwn = title !== described;
    this.add(address, [isOwn ? line : withTitleTranslations(line, translations, this.project)], [line]);
    this.objects.set(path, { ...(isOwn ? object : untitled), origin });
  }
}

/** Version 1 alone has these fields. Its titles are told from later ones by `seen`, which it does not have. */
const hasOldFields = ({ excerpts, handlers }: Origin1): boolean =>
  !!excerpts || handlers.some(({ lines }) => lines);

/** A project that was stored by version 1, as this version has it. Any other is given back as it is. */
export function upgradeProject(project: Project): Project {
  const isOld = (origin: Origin1): boolean =>
    hasOldFields(origin) || (!!origin.title && project.seen.size === 0);
  const old = [...project.objects].flatMap(([path, object]) =>
    object.origin && isOld(object.origin) ? [[path, object, object.origin] as const] : [],
  );
  if (old.length === 0) return project;
  const upgrade = new Upgrade(project);
  for (const [path, , origin] of old) upgrade.claimSpeech(path, origin);
  for (const [path, object, origin] of old) upgrade.object(path, object, origin);
  return {
    ...project,
    objects: project.objects.withAll(upgrade.objects),
    pools: project.pools.withAll(upgrade.pools),
    seen: project.seen.withAll([...upgrade.seen].filter(([address]) => !project.seen.has(address))),
  };
}
