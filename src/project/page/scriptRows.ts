import { isDialog, nameOf } from '../../playback/address';
import { wordingOf } from '../../playback/script/game';
import { childKey } from '../../playback/script/keys';
import { type Pools, partOf, runOf } from '../../playback/script/runs';
import type { Branch, Statement, Term } from '../../playback/script/tree';
import { visitStatements } from '../../playback/script/walk';
import { armWords, optionOfArm } from '../../playback/script/words/conditions';
import { effectWords } from '../../playback/script/words/effects';
import type { Wording } from '../../playback/script/words/names';
import { addressLabel, partLabel } from '../labels';
import { libraryOf } from '../library';
import type { Pool, Project } from '../project';
import { poolsOf } from '../verbs/verbState';
import { addressOfCallee, speakingCallee } from './calls';
import type { LineRows } from './lineRows';
import { optionLines } from './optionLines';
import type { PageOptions, PageRow, StepRow } from './rows';

type Holder = Extract<Term, { kind: 'line' | 'function' }>;

/** The stored lines and the unnamed functions anywhere in an expression. */
function holdersIn(value: unknown): Holder[] {
  if (value === null || typeof value !== 'object') return [];
  const { kind } = value as { kind?: string };
  return kind === 'line' || kind === 'function' ? [value as Holder] : Object.values(value).flatMap(holdersIn);
}

const stepRow = (step: string, depth: number, content: Omit<StepRow, 'kind'>): PageRow => ({
  kind: 'step',
  key: step,
  step,
  depth,
  ...content,
});

/** Stands under a heading or a condition that would otherwise have nothing under it. */
export const silence = (under: string, depth: number): PageRow => ({
  kind: 'step',
  key: `silence ${under}`,
  depth,
  style: 'story',
  words: 'Nothing is said',
});

/** Lays out the statements of one owner's script. */
export class ScriptRows {
  /** Only the owner's, so that finding a line among them takes no longer in a large project. */
  readonly pools: Pools;
  private readonly wording: Wording;
  private readonly optionLines: ReadonlyMap<string, string>;

  constructor(
    private readonly project: Project,
    private readonly owner: string,
    private readonly lines: LineRows,
    private readonly options: PageOptions,
  ) {
    this.pools = poolsOf(project, owner).map((address) => [address, project.pools.get(address) as Pool]);
    this.wording = wordingOf(libraryOf(project), owner);
    this.optionLines = isDialog(owner) ? optionLines(project, owner) : new Map();
  }

  body(statements: readonly Statement[], parent: string, depth: number): PageRow[] {
    return statements.flatMap((statement, index) => {
      const isIdleEnd = depth === 0 && index === statements.length - 1 && statement.kind === 'return';
      return isIdleEnd && !statement.value ? [] : this.statement(statement, childKey(parent, index), depth);
    });
  }

  /** A line that is stored or passed on, and not said on the spot. */
  stored(id: string | undefined, depth: number, step?: string): PageRow[] {
    const part = id === undefined ? undefined : partOf(this.pools, id);
    return part ? this.lines.run([part], depth, step) : [];
  }

  private statement(statement: Statement, key: string, depth: number): PageRow[] {
    if (statement.kind === 'say') return this.lines.run(runOf(this.pools, statement.lines), depth, key);
    if (statement.kind === 'branch') return this.branch(statement, key, depth);
    if (statement.kind === 'play') return this.play(statement.pool, key, depth);
    const { words, kind, leadsTo } = effectWords(statement, this.wording);
    if (statement.kind === 'for' || statement.kind === 'while') {
      const held = this.held(statement.kind === 'for' ? statement.over : statement.when, key, depth);
      const inside = this.body(statement.body, key, depth + 1);
      return inside.length > 0
        ? [...held, stepRow(key, depth, { style: 'condition', words }), ...inside]
        : held;
    }
    const held = this.held(statement, key, depth);
    // A helper that is handed its words only shows them.
    const links = held.length > 0 ? [] : this.links(statement, key, depth);
    if (links.length > 0) return links;
    const isShown = held.length === 0 && (kind === 'story' || this.options.staging);
    return isShown ? [stepRow(key, depth, { style: kind, words, leadsTo })] : held;
  }

  /** Leads to each function that a statement calls, and in which something is said. */
  private links(statement: Statement, key: string, depth: number): PageRow[] {
    const rows: PageRow[] = [];
    visitStatements([statement], {
      term: (term) => {
        const callee = speakingCallee(this.project, this.owner, term);
        if (!callee) return;
        const place = callee.owner === this.owner ? '' : ` in ${nameOf(callee.owner)}`;
        const words = `See “${partLabel(callee.routine.name)}”${place}`;
        const leadsTo = addressOfCallee(this.project, callee);
        const row = stepRow(key, depth, { style: 'elsewhere', words, leadsTo });
        rows.push({ ...row, key: `${key} link ${rows.length}` });
      },
    });
    return rows;
  }

  private held(value: unknown, key: string, depth: number): PageRow[] {
    return holdersIn(value).flatMap((holder, index) =>
      holder.kind === 'line'
        ? this.stored(holder.id, depth, key)
        : this.body(holder.body, `${key}/function ${index}`, depth),
    );
  }

  private play(address: string, key: string, depth: number): PageRow[] {
    if (address.startsWith(`${this.owner}:`) && !this.lines.has(address))
      return this.lines.pool(address, depth, key);
    const words = `Says a line of “${addressLabel(this.project, address)}”`;
    return [stepRow(key, depth, { style: 'story', words, leadsTo: address })];
  }

  private branch(branch: Branch, key: string, depth: number): PageRow[] {
    const before = this.held(branch.subject, key, depth);
    const arms = branch.arms.map((arm, index) => {
      const step = childKey(key, index);
      const id = optionOfArm(branch, arm);
      // A dialog's option heads its own answer, where it can be typed over.
      const option = this.stored(this.optionLines.get(id ?? ''), depth, step);
      const words = armWords(branch, index, this.wording);
      const head = option.length > 0 ? option : [stepRow(step, depth, { style: 'condition', words })];
      const body = [...this.held(arm.when, step, depth + 1), ...this.body(arm.body, step, depth + 1)];
      const isEmpty = option.length + body.length === 0;
      return { rows: [...head, ...(isEmpty ? [silence(step, depth + 1)] : body)], isEmpty };
    });
    // An empty arm stays if a later one follows, which would otherwise lose its meaning.
    const kept = arms.slice(0, arms.findLastIndex(({ isEmpty }) => !isEmpty) + 1);
    return [...before, ...kept.flatMap(({ rows }) => rows)];
  }
}
