import { trimSpaces } from '../../markup/characters';
import { parseResponse } from '../../markup/parseResponse';
import type { Response } from '../../markup/tree';
import { allParts, referencesOf } from '../../markup/walk';
import { isPhrase, isScriptAddress, nameOf, splitAddress } from '../../playback/address';
import { type PreparedLine, readLine } from '../../playback/prepare';
import type { Pool } from '../project';
import { checkBbcode, checkBraces } from './brackets';
import { changedTwice } from './changedTwice';
import type { Context } from './context';
import { checkFalseCues } from './falseCues';
import { checkLengths, LONGEST_BUBBLE } from './lengths';
import { checkLoneElse } from './loneElse';
import { adding, checkNames, didYouMean } from './names';
import { checkOtherMarkup, OTHER_MARKUP } from './otherMarkup';
import { type Finding, type Problem, type Report, SEVERITIES } from './problem';
import { unreachable } from './reach';
import { staleRecordings } from './recordings';
import { checkConditions, checkFalseTags } from './tags';
import { checkTranslation } from './translations';

const MARKUP = /[:：{}|#[(\n\\<>]|^[~%*+=]/;
/** One line can hold thousands of stray braces. The first few tell the story. */
const MOST_IN_A_TEXT = 20;

const isPlain = (text: string): boolean => text.length <= LONGEST_BUBBLE && !MARKUP.test(text);

/** Adds to `uses` the variables (`$name`) and phrases (`@name`) that the result depends on. */
export function checkPool(address: string, pool: Pool, context: Context, uses?: Set<string>): Problem[] {
  const problems: Problem[] = poolFindings(address, pool, context).map((finding) => ({
    ...finding,
    severity: SEVERITIES[finding.code],
    address,
  }));
  problems.push(...changedTwice(address, pool));
  const phrase = isPhrase(address) ? nameOf(address) : undefined;
  const cast = phrase === undefined ? context.vocabulary.cast : undefined;

  // A game's own strings may hold markup that its own scripts act on.
  const isScript = isScriptAddress(address);

  const reporter = (lineIndex: number, locale?: string): Report => {
    const most = problems.length + MOST_IN_A_TEXT;
    return (code, { start, end }, message, ...offered) => {
      if (problems.length >= most) return;
      const fixes = offered.filter((fix) => fix !== undefined);
      const place = { address, lineId: pool.lines[lineIndex]?.id, lineIndex, ...(locale && { locale }) };
      problems.push({ code, severity: SEVERITIES[code], message, ...place, span: { start, end }, fixes });
    };
  };
  const checkText = (response: Response, report: Report): void => {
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
    checkNames(subject, references);
    if (phrase === undefined) checkFalseCues(subject);
    if (source.includes('{') || source.includes('}')) checkBraces(subject);
    if (source.includes('[')) checkBbcode(subject);
    if (source.includes('if') || response.tags.length > 0) checkConditions(subject);
    if (source.includes('#')) checkFalseTags(subject);
    if (!isScript && OTHER_MARKUP.test(source)) checkOtherMarkup(subject);
    checkLengths(subject);
  };

  const isSaidByScript = (): boolean => {
    const { owner, verb } = splitAddress(address);
    const handlers = context.vocabulary.project.objects.get(owner)?.origin?.handlers;
    return handlers?.some((handler) => handler.verb === verb && handler.kind === 'speech') ?? false;
  };

  const tagged = new Map<PreparedLine, number>();
  const firstWith = new Map<string, number>();
  pool.lines.forEach((line, index) => {
    const whole = { start: 0, end: line.text.length };
    let wording = trimSpaces(line.text);
    if (wording === '') return;
    if (!isPlain(line.text)) {
      const read = readLine(line, cast);
      const { bubbles, tags } = read.response;
      checkText(read.response, reporter(index));
      if (tags.length > 0) tagged.set(read, index);
      // The same words at different times are no slip.
      const limits = tags.filter(({ kind }) => kind === 'if' || kind === 'else' || kind === 'first');
      wording = read.body + limits.map(({ start, end }) => `\0${line.text.slice(start, end)}`).join('');
      if (
        cast &&
        read.assignments.length === 0 &&
        bubbles.every(({ cue, parts }) => !cue?.seconds && parts.length === 0)
      ) {
        reporter(index)('says-nothing', whole, 'This line has nothing to say.');
      }
    }
    const first = firstWith.get(wording);
    if (first === undefined) firstWith.set(wording, index);
    else
      reporter(index)('duplicate-line', whole, `Line ${first + 1} says the same.`, {
        label: 'Remove this line',
        removeLine: true,
      });
    for (const { locale, text } of line.translations ?? []) {
      if (!isPlain(text)) checkText(parseResponse(text, cast), reporter(index, locale));
      if (isPlain(line.text) || trimSpaces(text) === '') continue;
      const [source, translation] = [parseResponse(line.text, cast), parseResponse(text, cast)];
      checkTranslation(source, translation, isSaidByScript(), reporter(index, locale));
    }
  });

  if (tagged.size > 0) checkLoneElse(pool, tagged, reporter);
  for (const [line, why] of tagged.size > 0 ? unreachable(pool.mode, [...tagged.keys()]) : []) {
    const { tags } = line.response;
    const span = { start: tags[0]?.start ?? 0, end: tags.at(-1)?.end ?? 0 };
    reporter(tagged.get(line) ?? 0)('never-picked', span, `This line can never be picked: ${why}.`);
  }
  problems.push(...staleRecordings(context.vocabulary.project, address, pool));
  return problems.sort((a, b) => (a.lineIndex ?? -1) - (b.lineIndex ?? -1));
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
