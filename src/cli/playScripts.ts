import {
  DIALOGS,
  GAME,
  isDialog,
  isPhrase,
  nameOf,
  parseOwner,
  ROOMS,
  splitAddress,
} from '../playback/address';
import { Playthrough } from '../playback/script/playthrough';
import {
  type DialogChoice,
  type Happening,
  type Question,
  type Step,
  saidIn,
} from '../playback/script/steps';
import type { Session } from '../playback/session';
import { InputError } from '../project/inputError';
import { counted } from '../project/labels';
import { libraryOf } from '../project/library';
import type { Project } from '../project/project';
import { resolveAddress, resolveOwner } from '../project/search/resolveAddress';
import { tell } from './terminal';

export interface ScriptOptions {
  readonly choose?: readonly string[];
  readonly answer?: readonly boolean[];
}

/** All that came of one address, with its choices and answers. */
export interface Played {
  readonly happenings: readonly Happening[];
  readonly waiting?: Question | DialogChoice;
}

/** Besides clicks: `game:start`, a room with `:enter`, and a dialog by its name. */
export function stepOf(project: Project, typed: string, room: string | undefined, locale: string): Step {
  const { owner, verb } = splitAddress(typed);
  const among = (folder: string): string[] =>
    project.objects.keysStartingWith(folder).filter((path) => path.split('/').length === 2);
  const names = (folder: string): boolean =>
    among(folder).some((path) => [path, nameOf(path)].includes(owner));
  if (owner === GAME && verb === 'start') return { kind: 'start', locale };
  // A project may have a verb of that name, as in `Cave:enter` or `Engine:start`.
  const isOwnVerb = project.verbs.some(({ id }) => id === verb);
  if (verb === 'enter' && (!isOwnVerb || names(ROOMS)))
    return { kind: 'enter', room: nameOf(resolveOwner(project, owner, among(ROOMS))), locale };
  const isTalk = verb === 'start' ? !isOwnVerb || names(DIALOGS) : verb === '' && names(DIALOGS);
  if (!project.pools.has(typed) && (isDialog(owner) || isTalk))
    return { kind: 'talk', dialog: nameOf(resolveOwner(project, owner, among(DIALOGS))), locale };
  const address = resolveAddress(project, typed);
  const isPlaced = isPhrase(address) || parseOwner(splitAddress(address).owner)?.room !== undefined;
  return { kind: 'click', address, locale, ...(!isPlaced && room !== undefined && { room }) };
}

const listed = ({ options }: DialogChoice): string =>
  options.map(({ id, text }) => `\n  ${id}: ${text}`).join('');

/** By its id, its words, or a part of them that only one option has. */
function optionFor(choice: DialogChoice, typed: string): string {
  const loose = (text: string): string => text.trim().toLowerCase();
  const { options } = choice;
  const partly = options.filter(({ text }) => loose(text).includes(loose(typed)));
  const option =
    options.find(({ id }) => id === typed) ??
    options.find(({ id, text }) => loose(text) === loose(typed) || loose(id) === loose(typed)) ??
    (partly.length === 1 ? partly[0] : undefined);
  if (option) return option.id;
  throw new InputError(
    `“${typed}” is ${partly.length > 1 ? 'part of several' : 'none'} of the options on offer:${listed(choice)}`,
  );
}

/** Plays steps, and gives each dialog and question the next `--choose` or `--answer`. */
export class ScriptPlayer {
  private readonly playthrough: Playthrough;
  private readonly choices: string[];
  private readonly answers: boolean[];
  private readonly told = new Set<string>();

  constructor(project: Project, seed: number, { choose = [], answer = [] }: ScriptOptions) {
    this.playthrough = new Playthrough(libraryOf(project), seed);
    this.choices = [...choose];
    this.answers = [...answer];
    if (project.scripts.size === 0) tell('There are no scripts to follow here, so only pools are played.');
  }

  get session(): Session {
    return this.playthrough.session;
  }

  /** For what comes before the clicks. It is not printed, and takes no `--choose`. */
  prepare(step: Step): void {
    const { happenings, waiting } = this.play(step, []);
    if (step.kind === 'start') this.noteUnheard(happenings, 'game:start');
    if (waiting?.kind === 'question') this.stopAt(waiting);
  }

  play(first: Step, choices = this.choices): Played {
    const happenings: Happening[] = [];
    const locale = 'locale' in first ? first.locale : undefined;
    for (let step = first; ; ) {
      const turn = this.playthrough.take(step);
      const { waiting } = turn;
      happenings.push(...turn.happenings);
      const entered = turn.before.find((each) => each.kind === 'entered');
      if (entered) this.noteUnheard(turn.before, `${entered.room}:enter`);
      for (const each of [...turn.before, ...turn.happenings])
        if (each.kind === 'warning') this.tellOnce(each.message);
      const yes = waiting?.kind === 'question' ? this.answers.shift() : undefined;
      const chosen = waiting?.kind === 'choice' ? choices.shift() : undefined;
      if (yes !== undefined) step = { kind: 'answer', yes, locale };
      else if (waiting?.kind === 'choice' && chosen !== undefined)
        step = { kind: 'choose', option: optionFor(waiting, chosen), locale };
      else return { happenings, waiting };
    }
  }

  stopAt({ words, source, key }: Question): never {
    const place = key.replace(/#([^/]*).*/, ', in $1');
    throw new InputError(
      `${words}\nThe stage cannot tell: ${source} (${place}). Add --answer yes or --answer no.`,
    );
  }

  finish(): void {
    if (this.choices.length > 0)
      tell(`No dialog came to --choose ${this.choices.map((each) => `“${each}”`).join(', ')}.`);
    if (this.answers.length > 0) tell(`No question came for ${counted(this.answers.length, 'answer')}.`);
  }

  private noteUnheard(happenings: readonly Happening[], address: string): void {
    const { length } = saidIn(happenings);
    if (length > 0)
      this.tellOnce(
        `${counted(length, 'line')} came first, and ${length === 1 ? 'is' : 'are'} not shown. To hear that, play ${address}.`,
      );
  }

  private tellOnce(message: string): void {
    if (!this.told.has(message)) tell(message);
    this.told.add(message);
  }
}
