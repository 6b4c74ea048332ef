/** What `probe.js` puts in the page. */
declare const probe: {
  longTasks: number[];
  keys: number[];
  acted: number;
  ready: Promise<number>;
  painted(selector: string, text?: string): Promise<number>;
  throughDialog(button: RegExp): Promise<{ milliseconds: number; text: string }>;
};
