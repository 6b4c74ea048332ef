import type * as monaco from 'monaco-editor/editor';
import type { Span } from '../../../markup/tree';
import type { Line } from '../../../project/project';

export type Monaco = typeof monaco;
export type CodeEditor = monaco.editor.IStandaloneCodeEditor;

/** A response in the editor. An exchange takes several rows. */
export interface ShownLine {
  readonly line: Line;
  /** Its first row, counted from 1. */
  readonly row: number;
  /** Where a span of the line's text stands in the editor. */
  rangeOf(span: Span): monaco.IRange;
  /** The offset in the line's text of a place in the editor. */
  offsetAt(position: monaco.IPosition): number;
}

export interface ShownPool {
  readonly address: string;
  /** Without the blank rows. */
  readonly lines: readonly ShownLine[];
}

export interface EditorHost {
  readonly monaco: Monaco;
  readonly editor: CodeEditor;
  /** The language id, for providers. */
  readonly language: string;
  shown(): ShownPool;
  /** Calls now, and soon after every change of the text, the pool or the project. */
  onShown(listener: (shown: ShownPool) => void): monaco.IDisposable;
  /** Small texts in the margin, by line id. */
  setMarginNotes(notes: ReadonlyMap<string, string>): void;
}

/** Adds to the editor, and gives what must be disposed of when the editor closes. */
export type EditorExtension = (host: EditorHost) => readonly monaco.IDisposable[];
