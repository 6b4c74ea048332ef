/** A remark on a line, from a tester or a writer. Every text in it is plain, never markup. */
export interface Comment {
  /** The id of the line. It is absent when a click said nothing. */
  readonly line?: string;
  /** The address of the line or of the click, at the time. */
  readonly place: string;
  /** The words that it is about, as they were shown. */
  readonly heard: string;
  readonly text: string;
  /** Other words for `heard`. */
  readonly suggestion?: string;
  /** The language that it was heard in, unless that was the source's. */
  readonly locale?: string;
  readonly author?: string;
  /** In ISO 8601. */
  readonly written: string;
  readonly resolved?: boolean;
  /** The playtest that led to the line, and how many of its steps that took. */
  readonly run?: { readonly playtest: string; readonly steps: number };
}
