import { isScriptAddress } from '../../playback/address';
import { partOf, runOf } from '../../playback/script/runs';
import type { Unheard } from '../../project/game/audibility';
import { plainBubbles } from '../../project/lines/plainBubbles';
import type { Line } from '../../project/project';
import type { Script } from '../script/script';
import { descendants, textOf } from '../script/syntax';
import { ancestorsOf } from './ancestors';
import type { Draft } from './draft';
import { saidByPool } from './poolCalls';
import type { SaidByRun } from './poolSpeech';
import { editRun, type Said } from './runEdits';
import { isSpoken, newSpeech, type SpokenSite } from './speechCode';

/** A run's sites by the ids of their lines. */
type Run = Map<string, SpokenSite>;

interface Added {
  readonly address: string;
  readonly line: Line;
  pooled(): string;
}

/** Lays out the runs of the game's own lines as the project has them, with lines added, removed and moved. */
export class ScriptRuns {
  private readonly said = new Map<string, Said>();
  private readonly pools = new Map<string, SaidByRun>();
  private readonly added = new Map<string, Added>();

  constructor(private readonly draft: Draft) {}

  say(id: string, said: Said): void {
    this.said.set(id, said);
  }

  sayPool(address: string, said: SaidByRun): void {
    this.pools.set(address, said);
  }

  /** A line that the game has no string for yet. */
  add(address: string, line: Line, pooled: () => string): void {
    this.added.set(line.id, { address, line, pooled });
  }

  write(): void {
    const { project, reading, unheard } = this.draft;
    const runs = new Map<Script, Map<number, Run>>();
    for (const [id, sites] of reading.sites.ofLine) {
      const site = sites.find((each) => each.kind === 'script');
      const read = this.draft.lineInGame(id);
      const isFixed = !site || !isSpoken(site) || site.script.faultLine !== undefined || isOfArray(site);
      if (!isFixed) {
        const ofScript = runs.get(site.script) ?? new Map<number, Run>();
        runs.set(
          site.script,
          ofScript.set(site.speech.run, (ofScript.get(site.speech.run) ?? new Map()).set(id, site)),
        );
      } else if (read && isScriptAddress(read.address) && !partOf(project.pools, id))
        unheard.push({
          address: read.address,
          id,
          text: read.line.text,
          cause: read.line.game?.readOnly ? 'readOnly' : 'cannotRemove',
        });
    }
    const untouched = this.untouchedLines();
    for (const run of [...runs.values()].flatMap((ofScript) => [...ofScript.values()]))
      if (![...run.keys()].every((id) => untouched.has(id))) this.layOut(run);
    for (const { address, line } of this.added.values()) {
      if (line.text.trim() !== '') unheard.push({ address, id: line.id, text: line.text, cause: 'noPlace' });
    }
  }

  /** The ids of the lines that are not reworded, in the script pools that have just the game's lines in its order. */
  private untouchedLines(): Set<string> {
    const { project, reading } = this.draft;
    const ids = new Set<string>();
    for (const [address, { lines }] of reading.project.pools) {
      const ours = isScriptAddress(address) ? project.pools.get(address)?.lines : undefined;
      if (ours?.length === lines.length && lines.every(({ id }, index) => id === ours[index]?.id))
        for (const { id } of lines) if (!this.said.has(id)) ids.add(id);
    }
    for (const { replaces = [] } of project.pools.values()) for (const id of replaces) ids.delete(id);
    for (const { line } of this.added.values()) ids.delete(line.game?.beside ?? '');
    return ids;
  }

  private layOut(unsorted: Run): void {
    const run = new Map([...unsorted].sort(([, one], [, other]) => one.text.start - other.text.start));
    const sites = [...run.values()];
    const asItIs = (id: string): Said[] => {
      const from = run.get(id);
      return from ? [this.said.get(id) ?? { from, code: textOf(from.speech.node) }] : [];
    };
    const said: Said[] = [];
    for (const part of runOf(this.draft.project.pools, [...run.keys()])) {
      const added = part.kind === 'line' && this.added.get(part.line.id);
      const ofPool = this.pools.get(part.address);
      if (added)
        said.push(
          ...this.newLine(added, said.findLast(({ from }) => from)?.from ?? (sites[0] as SpokenSite)),
        );
      else if (part.kind === 'line') said.push(...asItIs(part.line.id));
      else if (ofPool) said.push(...sites.flatMap((site) => ofPool.get(site) ?? []));
      else said.push(...(this.draft.project.pools.get(part.address)?.replaces ?? []).flatMap(asItIs));
    }
    const isAsRead =
      said.length === sites.length &&
      said.every(
        ({ from, code, around }, index) =>
          from === sites[index] && !around && code === textOf(from?.speech.node),
      );
    if (!isAsRead) editRun(sites, said, this.draft.edits);
  }

  private newLine({ address, line, pooled }: Added, near: SpokenSite): Said[] {
    const { draft } = this;
    this.added.delete(line.id);
    const bubbles = plainBubbles(line.text, draft.cast);
    const [bubble] = bubbles ?? [];
    if (bubbles && !bubble) return [];
    if (!canWait(near)) return this.refuse(address, line, 'noPlace');
    if (bubbles && !draft.hasSpeakers(bubbles)) return this.refuse(address, line, 'noSpeaker');
    const code =
      bubble && bubbles?.length === 1 && newSpeech(bubble, near, draft.bubbleAt(near), draft.dialect);
    return [code || saidByPool({ address: pooled(), values: '' }, [], near)];
  }

  private refuse(address: string, { id, text }: Line, cause: Unheard): [] {
    this.draft.unheard.push({ address, id, text, cause });
    return [];
  }
}

/** Its statement picks one of several strings. */
const isOfArray = ({ form, speech }: SpokenSite): boolean =>
  form === 'markup' && /say_(random|next)\b/.test(textOf(speech.node));

/** Two bubbles need an `await` between them, which would break the callers that take a function's result at once. */
function canWait({ script, speech }: SpokenSite): boolean {
  const definition = ancestorsOf(script, speech.node).find(({ type }) =>
    /^(function_definition|lambda)$/.test(type),
  );
  const nodes = definition && !speech.queue ? [...descendants(definition)] : [];
  const hasResult = nodes.some(({ type, children }) => type === 'return_statement' && children.length > 0);
  return !hasResult || nodes.some(({ type }) => type === 'await_expression');
}
