import { isAddress, joinAddress } from '../../playback/address';
import { type Arm, OPERATORS, type Statement, type Term } from '../../playback/script/tree';
import { lastName, termOf } from '../../playback/script/words/names';
import { isDeclaration } from '../script/script';
import type { Spot } from '../script/sites';
import { callOf, fieldOf, type Syntax, stringOf, textOf, unwrapped } from '../script/syntax';
import { declarationOf, gapsOf, readTerm, type TreeContext, unknownOf } from './terms';

/** They only tell the programmer something. */
const LOGGING = /^(print\w*|push_(error|warning)|assert|PopochiuUtils\.print_\w+)$/;

/** A call to the addon that plainly names a pool. Null for a later part of a response, which the first has played. */
function playOf(term: Term, owner: string): Statement | null | undefined {
  const call = termOf(term, 'call');
  const [, verb, part] = /^Lines\.(?:queue_)?(play|answer)(_part)?(?:\.bind)?$/.exec(call?.name ?? '') ?? [];
  const given = [...(call?.with ?? [])];
  if (verb === 'answer' && termOf(given.shift(), 'name')?.name !== 'self') return undefined;
  const [target, ...rest] = given;
  const [first = 0] = part ? rest.splice(0, 2) : [];
  if (!verb || typeof target !== 'string' || rest.some((each) => typeof each !== 'string')) return undefined;
  if (first !== 0) return null;
  if (verb === 'play') return isAddress(target) ? { kind: 'play', pool: target } : undefined;
  return { kind: 'play', pool: String(rest[0] || joinAddress(owner, target)), own: true };
}

/** Reads the statements of one function. */
export class BodyReader {
  readonly context: TreeContext;
  private hasPlayedOwn = false;
  /** The run that each `say` was made from. */
  private readonly runs = new Map<Statement, number>();

  constructor({ owner, spots, scriptAt }: Omit<TreeContext, 'body'>) {
    this.context = { owner, spots, scriptAt, body: (block) => this.body(block) };
  }

  body(block: Syntax | undefined): Statement[] {
    const nodes = block?.children ?? [];
    const emotions = new Set<Syntax>();
    for (const node of nodes)
      for (const each of this.context.spots.get(node)?.site.speech?.emotionStatements ?? [])
        emotions.add(each);
    const statements: Statement[] = [];
    for (const statement of nodes.flatMap((node) => (emotions.has(node) ? [] : this.statement(node)))) {
      const last = statements.at(-1);
      const run = this.runs.get(statement);
      const joins = last?.kind === 'say' && statement.kind === 'say' && this.runs.get(last) === run;
      if (!joins || last.speaker !== undefined || statement.speaker !== undefined) {
        statements.push(statement);
        continue;
      }
      const gaps = [...(last.gaps ?? []), ...(statement.gaps ?? [])];
      const joined: Statement = {
        kind: 'say',
        lines: [...last.lines, ...statement.lines],
        ...(gaps.length > 0 && { gaps }),
      };
      if (run !== undefined) this.runs.set(joined, run);
      statements[statements.length - 1] = joined;
    }
    return statements;
  }

  private term(node: Syntax | undefined): Term {
    return readTerm(node, this.context);
  }

  private statement(node: Syntax): Statement[] {
    const body = (): Statement[] => this.body(fieldOf(node, 'body'));
    if (isDeclaration(node)) return [{ kind: 'local', ...declarationOf(node, this.context) }];
    switch (node.type) {
      case 'pass_statement':
      case 'breakpoint_statement':
      case 'annotation':
      case 'annotations':
        return [];
      case 'expression_statement':
        return this.speech(node) ?? this.expression(node);
      case 'if_statement': {
        const arms = [node, ...node.children.filter(({ field }) => field === 'alternative')];
        return [{ kind: 'branch', arms: arms.map((arm) => this.ifArm(arm)) }];
      }
      case 'match_statement': {
        const subject = this.term(fieldOf(node, 'value'));
        const sections =
          fieldOf(node, 'body')?.children.filter(({ type }) => type === 'pattern_section') ?? [];
        return [
          { kind: 'branch', subject, arms: sections.map((section) => this.matchArm(section, subject)) },
        ];
      }
      case 'for_statement':
        return [
          {
            kind: 'for',
            name: textOf(fieldOf(node, 'left')),
            over: this.term(fieldOf(node, 'right')),
            body: body(),
          },
        ];
      case 'while_statement':
        return [{ kind: 'while', when: this.term(fieldOf(node, 'condition')), body: body() }];
      case 'return_statement':
        return [{ kind: 'return', ...(node.children[0] && { value: this.term(node.children[0]) }) }];
      case 'break_statement':
        return [{ kind: 'break' }];
      case 'continue_statement':
        return [{ kind: 'continue' }];
      default:
        return [unknownOf(node)];
    }
  }

  private ifArm(node: Syntax): Arm {
    const condition = fieldOf(node, 'condition');
    return { ...(condition && { when: this.term(condition) }), body: this.body(fieldOf(node, 'body')) };
  }

  private matchArm(section: Syntax, subject: Term): Arm {
    const patterns = section.children.filter(({ type }) => type !== 'body' && type !== 'pattern_guard');
    const guard = section.children.find(({ type }) => type === 'pattern_guard');
    const binding = patterns.find(({ type }) => type === 'pattern_binding');
    const isAny = !!binding || patterns.some((pattern) => textOf(pattern) === '_');
    const isOpen = (pattern: Syntax): boolean =>
      /^(array|dictionary)$/.test(pattern.type) && /\bvar\b|\.\.|\b_\b/.test(textOf(pattern));
    const bound: Statement[] = binding
      ? [{ kind: 'local', name: textOf(binding.children[0]), value: subject }]
      : [];
    return {
      ...(!isAny && {
        is: patterns.map((pattern) => (isOpen(pattern) ? unknownOf(pattern) : this.term(pattern))),
      }),
      ...(guard && { when: this.term(guard.children[0]) }),
      body: [...bound, ...this.body(fieldOf(section, 'body'))],
    };
  }

  /** For a statement, or an element of a queue, that only says a line. */
  private speech(node: Syntax): Statement[] | undefined {
    const spot = this.context.spots.get(node);
    if (spot?.site.speech?.node !== node) return undefined;
    if (spot.id !== undefined)
      return /say_(random|next|from)$/.test(callOf(node)?.method ?? '')
        ? undefined
        : [this.say(spot.id, spot, node)];
    const { hasPlayedOwn } = this;
    this.hasPlayedOwn = true;
    return hasPlayedOwn ? [] : [{ kind: 'play', pool: spot.address, own: true }];
  }

  private say(id: string, { site }: Spot, node: Syntax): Statement {
    const gaps = gapsOf(id, site, this.context);
    const call =
      site.speech?.by === 'helper' && site.form === 'plain' ? termOf(this.term(node), 'call') : undefined;
    const { last = '', owner = { kind: 'name', name: 'self' } as const } = call ? lastName(call) : {};
    const speaker = /^(queue_)?say$/.test(last) && { speaker: owner };
    const statement: Statement = { kind: 'say', lines: [id], ...(gaps.length > 0 && { gaps }), ...speaker };
    this.runs.set(statement, site.speech?.run ?? node.start);
    return statement;
  }

  private expression(statement: Syntax): Statement[] {
    const node = unwrapped(statement);
    const isAwaited = statement.children[0]?.type === 'await_expression';
    if (node.type.endsWith('assignment')) return [this.assignment(node)];
    if (stringOf(node) !== undefined) return [];
    const called = callOf(node);
    const queue =
      called?.receiver === 'E' && /^(queue|cutscene)$/.test(called.method) ? called.parameters[0] : undefined;
    if (queue?.type === 'array') return queue.children.flatMap((element) => this.queued(element));
    const call = this.term(node);
    const play = playOf(call, this.context.owner);
    if (play !== undefined) return play ? [play] : [];
    if (LOGGING.test(termOf(call, 'call')?.name ?? '')) return [];
    return [{ kind: 'do', call, ...(!isAwaited && { unawaited: true }) }];
  }

  private queued(element: Syntax): Statement[] {
    const speech = this.speech(element);
    if (speech) return speech;
    const call = this.term(element);
    if (typeof call === 'string' && /^\.+$/.test(call))
      return [
        {
          kind: 'do',
          call: { kind: 'call', name: 'E.wait', with: [0.25 * 2 ** Math.min(call.length - 1, 12)] },
        },
      ];
    const play = playOf(call, this.context.owner);
    if (play !== undefined) return play ? [play] : [];
    return [{ kind: 'do', call, queued: true }];
  }

  private assignment(node: Syntax): Statement {
    const [left, right] = [fieldOf(node, 'left'), fieldOf(node, 'right')];
    const written = node.source.slice(left?.end, right?.start).split('=')[0]?.trim();
    const sign = OPERATORS.find((each) => each === written);
    return { kind: 'set', target: this.term(left), ...(sign && { sign }), value: this.term(right) };
  }
}
