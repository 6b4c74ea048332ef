import type { Mode } from '../../markup/modes';
import { isPhrase } from '../address';
import type { Library } from '../library';
import type { Pool } from '../pool';
import { type PreparedPool, preparePool } from '../prepare';
import { type Click, Session } from '../session';
import type { Work } from '../work';
import { Budget } from './budget';

const PICKS_BUDGET = 200_000;

/** One pool, played apart from its fallbacks, under the variables and inventory of the stage. */
export class Trial {
  readonly prepared: PreparedPool;
  readonly library: Library;

  constructor(
    readonly address: string,
    private readonly pool: Pool,
    private readonly stage: Session,
    private readonly whole: Library = stage.library,
  ) {
    const get = (wanted: string): Pool | undefined => {
      if (wanted === address) return pool;
      return isPhrase(wanted) ? whole.pools.get(wanted) : undefined;
    };
    this.library = { ...whole, pools: { get } };
    this.prepared = preparePool(pool, isPhrase(address) ? undefined : whole.cast);
  }

  inMode(mode: Mode): Trial {
    return new Trial(this.address, { ...this.pool, mode }, this.stage, this.whole);
  }

  /** Someone who has heard nothing yet. */
  newPlayer(seed = this.stage.seed): Session {
    const { variables, inventory, locale } = this.stage;
    const player = Session.restore(this.library, {
      seed,
      memories: [],
      variables: [...variables],
      inventory: [...inventory],
    });
    player.locale = locale;
    // Asking changes no memory, and gives `$object` and `$item` their values.
    player.upcoming(this.address);
    return player;
  }

  /** What the next clicks on the stage would give. There are fewer if they are costly. */
  nextPicks(count: number): Work<Click[], undefined> {
    return this.picks(this.stage.fork(this.library), count);
  }

  /** What the stage would give after a reset of its memory. */
  firstPicks(count: number): Work<Click[], undefined> {
    return this.picks(this.newPlayer(), count);
  }

  /** How many clicks `effort` pays for: a click looks at every line. */
  clicksFor(effort: number): number {
    return Math.ceil(effort / (this.prepared.lines.length + 10));
  }

  private *picks(player: Session, count: number): Work<Click[], undefined> {
    const picks: Click[] = [];
    const budget = new Budget(PICKS_BUDGET);
    player.onEffort = budget.spend;
    while (picks.length < count && !budget.isSpent) {
      picks.push(player.click(this.address));
      yield;
    }
    return picks;
  }
}
