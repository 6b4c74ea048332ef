import { isScriptAddress } from '../../playback/address';
import type { Unheard } from '../../project/game/audibility';
import { lineFault } from '../../project/game/lineFaults';
import { type PlainBubble, plainBubbles, saysTheSame } from '../../project/lines/plainBubbles';
import type { Line, Pool } from '../../project/project';
import type { ScriptSite, Site } from '../script/sites';
import { textOf } from '../script/syntax';
import type { Draft } from './draft';
import { saidByPool, textCall, valuesOf } from './poolCalls';
import { bubblesOfPool, editRuns, oneForEachStatement, saidByCalls, saidInPlace } from './poolSpeech';
import { ScriptRuns } from './scriptRuns';
import { isSpoken, restated, type SpokenSite } from './speechCode';
import { withStatements } from './statements';
import { OtherFiles, rewordEach, rewordStored } from './storedText';

const isInScript = (site: Site): site is ScriptSite => site.kind === 'script';

/** Makes the game's own strings say the lines of script pools, and of the pools that replace some of those. */
class ScriptLines {
  readonly runs: ScriptRuns;
  private readonly others: OtherFiles;

  constructor(private readonly draft: Draft) {
    this.runs = new ScriptRuns(draft);
    this.others = new OtherFiles(draft);
  }

  /** `pooled` gives the address of a pool that holds the line, for when no string can. */
  async line(
    line: Line,
    read: Line,
    sites: readonly Site[],
    pooled: () => string,
  ): Promise<Unheard | undefined> {
    const { draft } = this;
    const inScripts = sites.filter(isInScript);
    const isMarkup = inScripts.some(({ form }) => form === 'markup');
    const fault = lineFault(
      { ...line, game: isMarkup ? { readOnly: read.game?.readOnly } : read.game },
      draft.cast,
      read.text,
    );
    if (fault) return fault;
    const bubbles = plainBubbles(line.text, draft.cast, read.game?.gaps);
    if (bubbles && !draft.hasSpeakers(bubbles)) return 'noSpeaker';
    const bubble = bubbles?.length === 1 ? bubbles[0] : undefined;
    for (const site of inScripts) {
      if (this.inPlace(line, site, bubble)) continue;
      if (read.game?.fixedWords) return bubble ? 'cannotHold' : 'fixedWords';
      return this.byCall(line.id, site, pooled);
    }
    for (const site of sites) {
      if (isInScript(site)) continue;
      if (!bubbles || bubbles.length > 1) return 'fixedWords';
      if (!(await this.others.reword(site, bubble ?? { texts: [''], gaps: [] }, read))) return 'cannotHold';
    }
    return undefined;
  }

  private inPlace({ id, text }: Line, site: ScriptSite, after?: PlainBubble): boolean {
    const { draft } = this;
    const before = draft.bubbleAt(site);
    if (isSpoken(site) && site.form !== 'markup') {
      const code = before && after && restated(site, before, after, draft.dialect);
      if (code) this.runs.say(id, { ...code, from: site });
      return !!code;
    }
    const changes = rewordStored(site, text, draft);
    for (const change of changes ?? []) draft.edits.replace(site.script, change, change.text);
    return !!changes;
  }

  private byCall(id: string, site: ScriptSite, pooled: () => string): Unheard | undefined {
    const values = valuesOf([site]);
    if (values === undefined) return 'fixedWords';
    if (isSpoken(site)) this.runs.say(id, saidByPool({ address: pooled(), values }, [site]));
    else this.draft.edits.replace(site.script, site.text, textCall(pooled(), values));
    return undefined;
  }

  async scriptPool(address: string, { lines }: Pool): Promise<void> {
    const { draft } = this;
    for (const line of lines) {
      const { id } = line;
      const [read, sites] = [draft.lineInGame(id)?.line, draft.reading.sites.ofLine.get(id)];
      const pooled = (): string => draft.givePool(address, line);
      let cause: Unheard | undefined;
      if (!read || !sites) {
        if (draft.isPooled(address, line)) pooled();
        else if (!read || read.text !== line.text) this.runs.add(address, line, pooled);
      } else if (!saysTheSame(read.text, line.text, draft.cast, read.game?.gaps))
        cause = await this.line(line, read, sites, pooled);
      if (cause) draft.unheard.push({ address, id, text: line.text, cause });
    }
  }

  async replacingPool(address: string, pool: Pool, adopts: boolean): Promise<Unheard | undefined> {
    const { draft } = this;
    const ids = pool.replaces ?? [];
    const sites = ids.flatMap((id) => draft.reading.sites.ofLine.get(id) ?? []);
    const [first] = sites;
    if (!first) return undefined;
    const spoken = sites.filter(isInScript).filter(isSpoken);
    const read =
      draft.lineInGame(ids[0] as string)?.line ?? draft.reading.project.pools.get(address)?.lines[0];
    const bubbles = bubblesOfPool(
      pool,
      read?.game?.gaps ?? spoken.flatMap((site) => draft.bubbleAt(site)?.gaps ?? []),
      draft,
    );
    if (sites.some((site) => isInScript(site) && site.script.faultLine !== undefined)) return 'readOnly';
    const isPicked = oneForEachStatement(spoken).length < sites.length;
    if (!isPicked && !read?.game?.fixedCue)
      return this.spokenPool(address, spoken, adopts ? undefined : bubbles);
    if (ids.length > 1) return this.pickedPool(address, pool, sites.filter(isInScript), adopts);
    const [line] = pool.lines;
    if (bubbles && line && read) {
      draft.saidByScripts.add(address);
      const text = isInScript(first) ? first.markup : read.text;
      const pooled = (): string => {
        draft.saidByScripts.delete(address);
        return address;
      };
      const same = saysTheSame(text, line.text, draft.cast, read.game?.gaps);
      return same
        ? undefined
        : this.line({ ...line, id: ids[0] as string }, { ...read, text }, sites, pooled);
    }
    const site = sites.find(isInScript);
    if (!site || read?.game?.fixedWords) return 'fixedWords';
    draft.adopted.add(address);
    return this.byCall(ids[0] as string, site, () => address);
  }

  /** A pool that stands for all the strings of an array which one statement picks from. */
  private pickedPool(
    address: string,
    pool: Pool,
    sites: readonly ScriptSite[],
    adopts: boolean,
  ): Unheard | undefined {
    const { draft } = this;
    const spoken = withStatements(sites, address, draft.reading.game);
    const mode = spoken?.some(({ speech }) => /say_next\b/.test(textOf(speech.node))) ? 'next' : 'random';
    if (!adopts && pool.mode === mode && rewordEach(sites, pool.lines, draft))
      return void draft.saidByScripts.add(address);
    const said = spoken && saidByCalls(spoken, { address });
    if (!said) return 'fixedWords';
    editRuns(spoken, said, draft);
    return void draft.adopted.add(address);
  }

  private spokenPool(
    address: string,
    sites: readonly SpokenSite[],
    bubbles?: readonly PlainBubble[],
  ): Unheard | undefined {
    const { draft } = this;
    if (bubbles && !draft.hasSpeakers(bubbles)) return 'noSpeaker';
    const gaps = sites.flatMap((site) => draft.bubbleAt(site)?.gaps ?? []);
    if (bubbles?.length && gaps.some((gap) => !bubbles.some((bubble) => bubble.gaps.includes(gap))))
      return 'lostGap';
    // One more string would be read back as a line of its own, and then be said twice.
    const inPlace =
      bubbles && bubbles.length <= sites.length ? saidInPlace(sites, bubbles, draft) : undefined;
    const said = inPlace ?? saidByCalls(sites, { address });
    if (!said) return 'fixedWords';
    (inPlace ? draft.saidByScripts : draft.adopted).add(address);
    this.runs.sayPool(address, said);
    return undefined;
  }
}

export async function writeScriptLines(draft: Draft, adopts: boolean): Promise<void> {
  const lines = new ScriptLines(draft);
  for (const [address, pool] of draft.project.pools) {
    if (isScriptAddress(address)) await lines.scriptPool(address, pool);
    const cause = pool.replaces && (await lines.replacingPool(address, pool, adopts));
    if (cause) draft.unheard.push({ address, cause });
  }
  lines.runs.write();
}
