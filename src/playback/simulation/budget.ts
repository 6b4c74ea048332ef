/**
 * Bounds a simulation by the forms that its clicks expand. Phrases that multiply can make one click
 * cost as much as thousands. It counts work and not time, so a project always gives the same result.
 */
export class Budget {
  constructor(private left: number) {}

  readonly spend = (effort: number): void => {
    this.left -= effort;
  };

  get isSpent(): boolean {
    return this.left <= 0;
  }
}
