import { MAX_LEVELS } from '../../markup/limits';
import type { Response } from '../../markup/tree';
import { allParts } from '../../markup/walk';
import { phraseAddress } from '../../playback/address';
import { preparePool } from '../../playback/prepare';
import type { Pool } from '../project';
import type { Table } from '../table';
import { largestOf, NO_SIZE, type Size, sizeOf, sumOf } from './size';

/** A chain this long is far past the limit on levels, and following it further could overflow the stack. */
const LONGEST_CHAIN = 500;

interface Node {
  readonly place: number;
  /** The earliest place that it leads back to. In the end, the same for all phrases of one circle. */
  circle: number;
  size: Size | undefined;
}

/** Which phrases include one another, and how large each can grow. Tarjan's algorithm, run on demand. */
export class PhraseGraph {
  private readonly nodes = new Map<string, Node>();
  private readonly unfinished: { node: Node; responses: readonly Response[] }[] = [];

  constructor(private readonly pools: Table<Pool>) {}

  sizeOf(name: string): Size {
    return this.visit(name, 0).size ?? NO_SIZE;
  }

  /** For a phrase `user` that uses `used`: whether that leads back to it. */
  leadsBack(user: string, used: string): boolean {
    return this.visit(user, 0).circle === this.visit(used, 0).circle;
  }

  private visit(name: string, depth: number): Node {
    const known = this.nodes.get(name);
    if (known) return known;
    if (depth > LONGEST_CHAIN) return { place: -1, circle: -1, size: NO_SIZE };
    const node: Node = { place: this.nodes.size, circle: this.nodes.size, size: undefined };
    this.nodes.set(name, node);
    const pool = this.pools.get(phraseAddress(name));
    const responses = pool ? preparePool(pool, undefined).lines.map((line) => line.response) : [];
    const height = this.unfinished.push({ node, responses }) - 1;
    for (const part of responses.flatMap(allParts)) {
      const used = part.kind === 'phrase' ? this.visit(part.phrase.name, depth + 1) : undefined;
      if (used && !used.size) node.circle = Math.min(node.circle, used.circle);
    }
    if (node.circle === node.place) {
      const members = this.unfinished.splice(height);
      // Measured before any of them has a size, so that a use inside the circle counts as nothing.
      const sizes = members.map((member) => this.measure(member.responses));
      members.forEach((member, index) => {
        Object.assign(member.node, { circle: node.place, size: sizes[index] });
      });
    }
    return node;
  }

  private measure(responses: readonly Response[]): Size {
    const ofPhrase = (name: string): Size => {
      const node = this.nodes.get(name);
      return node ? (node.size ?? NO_SIZE) : { ...NO_SIZE, levels: MAX_LEVELS };
    };
    const size = largestOf(
      responses.map(({ bubbles }) => sumOf(bubbles.map(({ parts }) => sizeOf(parts, ofPhrase)))),
    );
    return { ...size, steps: size.steps + responses.length };
  }
}
