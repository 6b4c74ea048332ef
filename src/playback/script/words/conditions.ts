import { itemPath } from '../../address';
import type { Arm, Branch, Operator, Term } from '../tree';
import { called, lastName, pathOf, playerIn, quoted, spaced, termOf, type Wording } from './names';
import { sourceOf } from './source';

const COMPARISONS: Partial<Record<Operator, readonly [yes: string, no: string]>> = {
  '==': ['is', 'is not'],
  '!=': ['is not', 'is'],
  '<': ['is less than', 'is at least'],
  '<=': ['is at most', 'is more than'],
  '>': ['is more than', 'is at most'],
  '>=': ['is at least', 'is less than'],
  in: ['is in', 'is not in'],
};

const SUMS: Partial<Record<Operator, string>> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'divided by',
};

const KNOWN_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^E\.current_command$/, 'the command'],
  [/^(I\.active|_?item)(\.script_name)?$/, 'the item'],
  [/^R\.current(\.script_name)?$/, 'the room'],
  [/^C\.player\.last_room$/, 'the last room'],
  [/^_?opt(ion)?\.id$/, 'the choice'],
  [/^times_clicked$/, 'the number of earlier clicks'],
  [/^times_right_clicked$/, 'the number of earlier right clicks'],
  [/^state\.visited_times$/, 'the number of visits'],
];

/** A value, as in "coins", "the Rope" or "3". */
export function valueWords(term: Term, wording: Wording): string {
  if (term === null) return 'nothing';
  if (typeof term === 'string') return term === '' ? 'empty' : quoted(term);
  if (typeof term !== 'object') return String(term);
  const path = pathOf(term, wording);
  if (path !== undefined) return called(path, wording);
  switch (term.kind) {
    case 'float':
      return String(term.value);
    case 'line':
      return quoted(wording.line(term.id) ?? '…');
    case 'list':
      return term.items.map((item) => valueWords(item, wording)).join(', ') || 'an empty list';
    case 'name':
      return nameWords(term, wording);
    case 'index':
      return `${valueWords(term.of, wording)} ${valueWords(term.at, wording)}`;
    case 'call':
      return callWords(term, wording);
    case 'operation': {
      const sum = SUMS[term.sign];
      if (sum) return `${valueWords(term.left, wording)} ${sum} ${valueWords(term.right, wording)}`;
      return /rand/.test(sourceOf(term.left)) ? 'a number by chance' : sourceOf(term);
    }
    default:
      return sourceOf(term);
  }
}

function nameWords(term: { name: string; of?: Term }, wording: Wording): string {
  const known = term.of === undefined && KNOWN_NAMES.find(([pattern]) => pattern.test(term.name));
  if (known) return known[1];
  const { last, owner } = lastName(term);
  if (/^[A-Z][A-Z\d_]+$/.test(last)) return spaced(last).toLowerCase();
  const state = termOf(owner, 'name');
  const holder = state && lastName(state).last === 'state' ? lastName(state).owner : owner;
  const path = holder === undefined ? undefined : pathOf(holder, wording);
  if (path !== undefined)
    return last === 'script_name' ? called(path, wording) : `${called(path, wording)}’s ${spaced(last)}`;
  const isPlain = holder === undefined || /^[A-Z]\w*$/.test(termOf(holder, 'name')?.name ?? '');
  return isPlain ? spaced(last) : `${valueWords(holder, wording)}’s ${spaced(last)}`;
}

function callWords(term: { name: string; of?: Term; with?: readonly Term[] }, wording: Wording): string {
  const { last, owner } = lastName(term);
  if (/^rand[if]/.test(last)) return 'a number by chance';
  if (owner !== undefined && last === 'size') return `the number of ${valueWords(owner, wording)}`;
  if (owner !== undefined && last === 'pick_random') return `any one of ${valueWords(owner, wording)}`;
  const given = (term.with ?? []).map((each) => valueWords(each, wording)).join(', ');
  return `${spaced(last.replace(/^get_/, ''))} ${given}`.trim();
}

/** For what Popochiu's own properties and functions say of the game. */
function factWords(term: Term, holds: boolean, wording: Wording): string | undefined {
  const [call, not] = [termOf(term, 'call'), holds ? '' : ' not'];
  const named = call ?? termOf(term, 'name');
  if (!named) return undefined;
  const { last, owner } = lastName(named);
  const [path, given] = [pathOf(owner, wording), call?.with?.[0]];
  const item = typeof given === 'string' ? itemPath(given) : path;
  const subject = path === undefined ? valueWords(owner ?? null, wording) : called(path, wording);
  const thing = item === undefined ? valueWords(given ?? owner ?? null, wording) : called(item, wording);
  switch (last) {
    case 'is_item_in_inventory':
    case 'in_inventory':
      return `${playerIn(wording)} ${holds ? 'has' : 'does not have'} ${thing}`;
    case 'has_item_been_collected':
    case 'ever_collected':
      return `${playerIn(wording)} has ${holds ? 'ever' : 'never'} had ${thing}`;
    case 'visited_first_time':
      return `this is${not} the first visit`;
    case 'visible':
      return `${subject} is ${holds ? 'showing' : 'hidden'}`;
    case 'is_empty':
      return `${subject} is${not} empty`;
    case 'has':
      return `${subject} ${holds ? 'has' : 'does not have'} ${valueWords(given ?? null, wording)}`;
    case 'first_invoked':
    case 'ever_invoked':
      return `this is${holds === (last === 'first_invoked') ? '' : ' not'} the first time`;
    default:
      return last.startsWith('is_') && given === undefined && owner !== undefined && path !== undefined
        ? `${subject} is${not} ${spaced(last.slice('is_'.length))}`
        : undefined;
  }
}

/** "coins is more than 0". With `holds` false, its opposite. */
export function conditionWords(term: Term, wording: Wording, holds = true): string {
  const negated = termOf(term, 'not');
  if (negated) return conditionWords(negated.of, wording, !holds);
  const operation = termOf(term, 'operation');
  if (operation?.sign === 'and' || operation?.sign === 'or') {
    const sides = [operation.left, operation.right].map((side) => {
      const words = conditionWords(side, wording, holds);
      const inner = termOf(side, 'operation')?.sign;
      return inner !== operation.sign && (inner === 'and' || inner === 'or') ? `(${words})` : words;
    });
    return sides.join((operation.sign === 'and') === holds ? ' and ' : ' or ');
  }
  const comparison = operation && COMPARISONS[operation.sign];
  if (operation && comparison) {
    const { left, sign, right } = operation;
    if (typeof right === 'boolean' && (sign === '==' || sign === '!='))
      return conditionWords(left, wording, holds === (right === (sign === '==')));
    return `${valueWords(left, wording)} ${comparison[holds ? 0 : 1]} ${valueWords(right, wording)}`;
  }
  return factWords(term, holds, wording) ?? `${valueWords(term, wording)} is ${holds ? 'true' : 'false'}`;
}

/** "Is it true that coins is more than 0?", or "Is this true: lamp lit?" */
export function questionWords(term: Term, wording: Wording): string {
  const words = conditionWords(term, wording);
  const value = valueWords(term, wording);
  return words === `${value} is true` ? `Is this true: ${value}?` : `Is it true that ${words}?`;
}

/** The id of the dialog's option that an arm answers, if it answers just one. */
export function optionOfArm({ subject }: Branch, { is, when }: Arm): string | undefined {
  const test = termOf(when, 'operation');
  const [tested, value] = test?.sign === '==' ? [test.left, test.right] : [subject, is?.[0]];
  const isChoice = /^_?opt(ion)?\.id$/.test(termOf(tested, 'name')?.name ?? '');
  return isChoice && typeof value === 'string' && (is?.length ?? 1) === 1 ? value : undefined;
}

/** What must hold for an arm to be taken. Undefined for the last resort. */
export function armCondition(branch: Branch, arm: Arm, wording: Wording): string | undefined {
  const option = optionOfArm(branch, arm);
  if (option !== undefined)
    return `${playerIn(wording)} chooses ${quoted(wording.option(wording.self ?? '', option) ?? option)}`;
  const values = arm.is?.map((each) => valueWords(each, wording)).join(' or ');
  const parts = [
    values === undefined ? undefined : `${valueWords(branch.subject ?? null, wording)} is ${values}`,
    arm.when === undefined ? undefined : conditionWords(arm.when, wording),
  ];
  return parts.filter((part) => part !== undefined).join(' and ') || undefined;
}

/** "If coins is more than 0", "Or if …" or "Otherwise". */
export function armWords(branch: Branch, index: number, wording: Wording): string {
  const arm = branch.arms[index];
  const condition = arm && armCondition(branch, arm, wording);
  if (condition === undefined) return 'Otherwise';
  return `${index === 0 || branch.subject !== undefined ? 'If' : 'Or if'} ${condition}`;
}
