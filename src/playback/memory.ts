import { hashText, mix } from './hash';

const GOLDEN_STEP = 0x9e3779b9;
const RANGE = 2 ** 32;

/** A memory as plain JSON. */
export interface SavedMemory {
  readonly draws: number;
  readonly last: string;
  readonly said: readonly string[];
  readonly round: readonly string[];
}

/** What one pool, or one form inside a line, remembers. Each has a stream of chance of its own. */
export class Memory {
  private readonly stream: number;
  private draws = 0;
  /** The id picked last, or `''`. */
  last = '';
  /** Every id ever picked. */
  readonly said = new Set<string>();
  /** The ids picked in this round of a `shuffle` or lap of a `loop`, oldest first. */
  readonly round = new Set<string>();

  constructor(seed: number, key: string, saved?: SavedMemory) {
    this.stream = hashText(`${seed}/${key}`);
    if (!saved) return;
    this.draws = saved.draws;
    this.last = saved.last;
    for (const id of saved.said) this.said.add(id);
    for (const id of saved.round) this.round.add(id);
  }

  /** From 0 up to 1. The stream is mixed in twice, or two streams would be one sequence at an offset. */
  draw(): number {
    this.draws++;
    return mix(mix(this.stream + Math.imul(this.draws, GOLDEN_STEP)) ^ this.stream) / RANGE;
  }

  save(): SavedMemory {
    return { draws: this.draws, last: this.last, said: [...this.said], round: [...this.round] };
  }
}
