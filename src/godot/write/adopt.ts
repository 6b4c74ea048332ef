import { sameJson } from '../../formats/stableJson';
import { ANY_ITEM, itemOfVerb, joinAddress, splitAddress } from '../../playback/address';
import type { Excerpt } from '../../project/game';
import { InputError } from '../../project/inputError';
import type { Project } from '../../project/project';
import { findExcerpt } from '../../project/scriptedLines';
import type { Code } from '../open/handlers';
import type { Thing } from '../open/things';
import { onlySpeaks, type SpokenLine } from '../script/runs';
import type { Slot } from '../script/steps';
import type { Syntax } from '../script/syntax';
import { addCall, answerCall, playCall, replaceSpeech } from './poolCalls';
import type { ScriptEdit } from './scriptEdits';

export interface CodedThing {
  readonly thing: Thing;
  readonly codes: readonly Code[];
}

const slotsOf = (spoken: readonly SpokenLine[]): Slot[] => [
  ...new Set(spoken.flatMap(({ speech }) => speech.slot ?? [])),
];
const textsOf = (lines: readonly { text: string }[]): string[] => lines.map(({ text }) => text);

/** Works out how the game's scripts come to play a pool. Its refusals are `InputError`s. */
export class Adoption {
  /** The addresses that each function answers. */
  private readonly served = new Map<Syntax, { address: string; code: Code }[]>();

  constructor(
    private readonly project: Project,
    private readonly things: ReadonlyMap<string, CodedThing>,
  ) {
    for (const [path, { codes }] of things) {
      for (const code of codes) {
        if (!code.method) continue;
        const served = this.served.get(code.method.definition) ?? [];
        served.push({ address: joinAddress(path, code.verb), code });
        this.served.set(code.method.definition, served);
      }
    }
  }

  editsFor(address: string): ScriptEdit[] {
    const { owner, verb } = splitAddress(address);
    const coded = this.things.get(owner);
    const excerpt = this.project.objects.get(owner)?.origin?.excerpts?.find((each) => each.verb === verb);
    const wanted = excerpt?.of ?? (itemOfVerb(verb) === undefined ? verb : ANY_ITEM);
    const code = coded?.codes.find((each) => each.verb === wanted);
    if (!coded || !code) throw new InputError('The game has no handler for it.');
    if (excerpt) return this.excerpt(address, code, excerpt);
    if (onlySpeaks(code.steps)) return this.speech(joinAddress(owner, wanted), code);
    const edit = addCall(code, coded.thing.script);
    if (!edit) throw new InputError('Its object has no script of its own to put the call in.');
    return [edit];
  }

  private excerpt(address: string, { spoken }: Code, excerpt: Excerpt): ScriptEdit[] {
    const start = findExcerpt(
      spoken.map(({ line }) => line),
      excerpt,
    );
    if (start === undefined) throw new InputError('Its lines are no longer in the script.');
    return replaceSpeech(slotsOf(spoken.slice(start, start + excerpt.texts.length)), playCall(address));
  }

  private speech(address: string, code: Code): ScriptEdit[] {
    const served = (code.method && this.served.get(code.method.definition)) ?? [];
    for (const each of served) this.checkReplaceable(each.address, each.code);
    const isOneAddress = served.length === 1 && code.verb !== ANY_ITEM;
    return replaceSpeech(slotsOf(code.spoken), isOneAddress ? playCall(address) : answerCall(code.verb));
  }

  /** Speech leaves a script only when a pool that has seen it takes its place. */
  private checkReplaceable(address: string, { verb, spoken, method }: Code): void {
    if (!this.project.pools.has(address)) {
      throw new InputError(`The same lines in ${method?.script.path} answer ${address}, which has no pool.`);
    }
    const origin = this.project.objects.get(splitAddress(address).owner)?.origin;
    const read = origin?.handlers.find((handler) => handler.verb === verb);
    // A reverted write brings back lines that the project last saw adopted.
    if (!origin || read?.kind === 'adopted') return;
    if (!sameJson(textsOf(read?.lines ?? []), textsOf(spoken.map(({ line }) => line)))) {
      throw new InputError(
        `${method?.script.path} has changed since it was read. Open the game again first.`,
      );
    }
  }
}
