/** Comparing with this many wordings is quicker than hashing one, and most pools have fewer. */
const MAX_COMPARED = 16;

/** Finds the lines of one pool that say the same. */
export class Repeats {
  private readonly early: string[] = [];
  private readonly earlyPlaces: number[] = [];
  private later: Map<string, number> | undefined;

  /** The place of the first line with this wording, which is `place` when the wording is new. */
  firstWith(wording: string, place: number): number {
    const found = this.early.indexOf(wording);
    if (found >= 0) return this.earlyPlaces[found] as number;
    if (this.early.length < MAX_COMPARED) {
      this.early.push(wording);
      this.earlyPlaces.push(place);
      return place;
    }
    this.later ??= new Map();
    if (!this.later.has(wording)) this.later.set(wording, place);
    return this.later.get(wording) as number;
  }
}
