import type { Cast } from '../../markup/cast';
import { trimSpaces } from '../../markup/characters';
import { parseResponse } from '../../markup/parseResponse';
import type { Response, Span } from '../../markup/tree';
import { allParts, referencesOf } from '../../markup/walk';
import { isPhrase, isScriptAddress, nameOf, splitAddress } from '../../playback/address';
import { type PreparedLine, readLine } from '../../playback/prepare';
import type { Line, Pool } from '../project';
import { checkBbcode, checkBraces } from './brackets';
import { changedTwice } from './changedTwice';
import type { Context } from './context';
import { checkFalseCues } from './falseCues';
import { Frames, isPlain, limitsOf } from './frames';
import { checkLengths } from './lengths';
import { checkLoneElse } from './loneElse';
import { adding, checkNames, didYouMean } from './names';
import { checkOtherMarkup, OTHER_MARKUP } from './otherMarkup';
import type { PhraseGraph } from './phraseGraph';
import { type Finding, type Problem, type Report, SEVERITIES } from './problem';
import { unreachable } from './reach';
import { staleRecordings } from './recordings';
import { Repeats } from './repeats';
import { checkConditions, checkFalseTags } from './tags';
import { checkTranslation } from './translations';
import type { Vocabulary } from './vocabulary';

/** One line can hold thousands of stray braces. The first few tell the story. */
const MAX_IN_A_TEXT = 20;

const wholeOf = ({ text }: Line): Span => ({ start: 0, end: text.length });

/** A context that checks each frame once. */
export function contextOf(vocabulary: Vocabulary, phrases: PhraseGraph): Context {
  const isSound = (text: string, uses: Set<string>): boolean =>
    checkPool('game:click', { mode: 'random', lines: [{ id: '', text }] }, { vocabulary, phrases }, uses)
      .length === 0;
  return { vocabulary, phrases, frames: new Frames(vocabulary.cast, isSound) };
}

/** Adds to `uses` the variables (`$name`) and phrases (`@name`) that the result depends on. */
export function checkPool(address: string, pool: Pool, context: Context, uses?: Set<string>): Problem[] {
  return new PoolCheck(address, pool, context, uses).run();
}

class PoolCheck {
  private readonly problems: Problem[] = [];
  private readonly phrase: string | undefined;
  private readonly cast: Cast | undefined;
  /** The lines with tags, and their places. Those in a sound frame are parsed only if another needs them. */
  private tagged: Map<PreparedLine, number> | undefined;
  private readonly taggedInFrames: number[] = [];

  constructor(
    private readonly address: string,
    private readonly pool: Pool,
    private readonly context: Context,
    private readonly uses: Set<string> | undefined,
  ) {
    this.phrase = isPhrase(address) ? nameOf(address) : undefined;
    this.cast = this.phrase === undefined ? context.vocabulary.cast : undefined;
  }

  run(): Problem[] {
    const { address, pool, context, problems } = this;
    for (const finding of poolFindings(address, pool, context))
      problems.push({ ...finding, severity: SEVERITIES[finding.code], address });
    problems.push(...changedTwice(address, pool));
    const repeats = new Repeats();
    for (let index = 0; index < pool.lines.length; index++) {
      const line = pool.lines[index] as Line;
      const wording = this.checkLine(line, index);
      if (wording === undefined) continue;
      const first = repeats.firstWith(wording, index);
      // A script's lines are said in turn or in different branches, so the same words twice are no slip.
      if (first < index && !isScriptAddress(address))
        this.reporter(index)('duplicate-line', wholeOf(line), `Line ${first + 1} says the same.`, {
          label: 'Remove this line',
          removeLine: true,
        });
      if (line.translations) this.checkTranslations(line, index);
    }
    if (this.tagged) this.checkTagsTogether(this.tagged);
    problems.push(...staleRecordings(context.vocabulary.project, address, pool, this.cast && context.frames));
    return problems.length > 1
      ? problems.sort((a, b) => (a.lineIndex ?? -1) - (b.lineIndex ?? -1))
      : problems;
  }

  /** Gives what a repeat of the line would have in common with it. Undefined for a blank one. */
  private checkLine(line: Line, index: number): string | undefined {
    const { cast, uses } = this;
    if (isPlain(line.text)) return trimSpaces(line.text) || undefined;
    const framed = cast && this.context.frames?.find(line.text);
    if (framed) {
      const { frame, body } = framed;
      if (frame.hasTags) this.taggedInFrames.push(index);
      if (uses) for (const name of frame.uses) uses.add(name);
      return body + frame.limits;
    }
    if (trimSpaces(line.text) === '') return undefined;
    const read = readLine(line, cast);
    const { bubbles, tags } = read.response;
    this.checkText(line, read.response, this.reporter(index));
    if (tags.length > 0) this.tagged = (this.tagged ?? new Map<PreparedLine, number>()).set(read, index);
    if (
      cast &&
      read.assignments.length === 0 &&
      bubbles.every(({ cue, parts }) => !cue?.seconds && parts.length === 0)
    ) {
      this.reporter(index)('says-nothing', wholeOf(line), 'This line has nothing to say.');
    }
    return read.body + limitsOf(read.response);
  }

  private checkTranslations(line: Line, index: number): void {
    const { cast } = this;
    for (const { locale, text } of line.translations ?? []) {
      if (!isPlain(text)) this.checkText(line, parseResponse(text, cast), this.reporter(index, locale));
      if (isPlain(line.text) || trimSpaces(text) === '') continue;
      const [source, translation] = [parseResponse(line.text, cast), parseResponse(text, cast)];
      checkTranslation(source, translation, this.isSaidByScript(), this.reporter(index, locale));
    }
  }

  private checkText({ game }: Line, response: Response, report: Report): void {
    const { context, phrase, uses } = this;
    const { source } = response;
    const subject = {
      vocabulary: context.vocabulary,
      phrases: context.phrases,
      response,
      parts: allParts(response),
      phrase,
      report,
    };
    const references = referencesOf(response, subject.parts);
    for (const { kind, name } of uses ? references : []) {
      if (kind === 'variable' || kind === 'phrase') uses?.add((kind === 'phrase' ? '@' : '$') + name);
    }
    // The game's script fills a gap in, so it needs no variable.
    const gaps = game?.gaps;
    checkNames(
      subject,
      gaps ? references.filter(({ kind, name }) => kind !== 'variable' || !gaps.includes(name)) : references,
    );
    if (phrase === undefined) checkFalseCues(subject);
    if (source.includes('{') || source.includes('}')) checkBraces(subject);
    if (source.includes('[')) checkBbcode(subject);
    if (source.includes('if') || response.tags.length > 0) checkConditions(subject);
    if (source.includes('#')) checkFalseTags(subject);
    // A game's own strings may hold markup that its own scripts act on.
    if (OTHER_MARKUP.test(source) && !isScriptAddress(this.address)) checkOtherMarkup(subject);
    checkLengths(subject);
  }

  private checkTagsTogether(tagged: Map<PreparedLine, number>): void {
    const { pool, cast } = this;
    for (const index of this.taggedInFrames) tagged.set(readLine(pool.lines[index] as Line, cast), index);
    checkLoneElse(pool, tagged, (index) => this.reporter(index));
    for (const [line, why] of unreachable(pool.mode, [...tagged.keys()])) {
      const { tags } = line.response;
      const span = { start: tags[0]?.start ?? 0, end: tags.at(-1)?.end ?? 0 };
      this.reporter(tagged.get(line) ?? 0)('never-picked', span, `This line can never be picked: ${why}.`);
    }
  }

  private isSaidByScript(): boolean {
    const { owner, verb } = splitAddress(this.address);
    const handlers = this.context.vocabulary.project.objects.get(owner)?.origin?.handlers;
    return handlers?.some((handler) => handler.verb === verb && handler.kind === 'speech') ?? false;
  }

  private reporter(lineIndex: number, locale?: string): Report {
    const { address, pool, problems } = this;
    const most = problems.length + MAX_IN_A_TEXT;
    return (code, { start, end }, message, ...offered) => {
      if (problems.length >= most) return;
      const fixes = offered.filter((fix) => fix !== undefined);
      const place = { address, lineId: pool.lines[lineIndex]?.id, lineIndex, ...(locale && { locale }) };
      problems.push({ code, severity: SEVERITIES[code], message, ...place, span: { start, end }, fixes });
    };
  }
}

function poolFindings(address: string, { speaker, lines }: Pool, { vocabulary }: Context): Finding[] {
  const findings: Finding[] = [];
  if (speaker && !vocabulary.has('speaker', speaker)) {
    const near = vocabulary.nearest('speaker', speaker);
    const fixes = [
      ...(near ? [{ label: `Change to “${near}”`, speaker: near }] : []),
      adding('speaker', speaker),
    ];
    findings.push({
      code: 'unknown-speaker',
      message: `The pool is said by “${speaker}”, but nobody is called that.${didYouMean(near)}`,
      fixes,
    });
  }
  const { owner } = splitAddress(address);
  if (lines.length > 0 && vocabulary.project.objects.get(owner)?.origin?.gone) {
    findings.push({
      code: 'object-gone',
      message: `“${nameOf(owner)}” is no longer in the game, so these lines are not heard.`,
      fixes: [],
    });
  }
  return findings;
}
