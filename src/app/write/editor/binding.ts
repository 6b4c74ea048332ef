import type { editor as Editor, IDisposable } from 'monaco-editor/editor';
import { changePool } from '../../../project/edits/pools';
import { addressLabel } from '../../../project/labels';
import type { Line } from '../../../project/project';
import type { CodeEditor, ShownPool } from '../../state/features/editorExtension';
import { currentProject, useProjectStore } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { useWorkspace } from '../../state/workspace';
import { LineTracker } from './lineTracker';
import { monaco } from './monaco';
import { blocksOf, editorText, shownText } from './rows';
import { shownLine } from './shownLines';
import { textChanges } from './textChanges';

const NO_LINES: readonly Line[] = [];
/** Wrapping a proportional face exactly means measuring every row in the page. */
const MAX_MEASURED_ROWS = 400;

const linesAt = (address: string): readonly Line[] => currentProject().pools.get(address)?.lines ?? NO_LINES;

/** Keeps the editor's text and the open pool the same. The project is the truth, and holds the undo. */
export class Binding implements IDisposable {
  shown: ShownPool = { address: '', lines: [] };
  private lines = NO_LINES;
  private readonly model: Editor.ITextModel;
  private readonly tracker = new LineTracker();
  private readonly listeners = new Set<(shown: ShownPool) => void>();
  private readonly stops: (() => void)[];
  private source: 'editor' | 'project' | undefined;
  private isQueued = false;

  constructor(private readonly editor: CodeEditor) {
    this.model = editor.getModel() as Editor.ITextModel;
    const typing = editor.onDidChangeModelContent(() => this.takeTyping());
    this.stops = [
      () => typing.dispose(),
      useWorkspace.subscribe(() => this.follow()),
      useProjectStore.subscribe(({ project }, before) => {
        if (this.source === 'editor' || project === before.project) return;
        this.tracker.forgetRemoved();
        this.follow();
        this.announce();
      }),
    ];
    this.follow();
  }

  onShown(listener: (shown: ShownPool) => void): IDisposable {
    this.listeners.add(listener);
    listener(this.shown);
    return { dispose: () => this.listeners.delete(listener) };
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    this.listeners.clear();
  }

  private takeTyping(): void {
    if (this.source === 'project') return;
    const { address } = this.shown;
    const lines = this.readEditor();
    if (lines.length !== this.lines.length || lines.some((line, index) => line !== this.lines[index])) {
      this.lines = lines;
      this.source = 'editor';
      const label = `Typing in ${addressLabel(currentProject(), address)}`;
      const isTaken = tryEdit(label, changePool(address, { lines }), address);
      this.source = undefined;
      if (isTaken) this.lines = linesAt(address);
      else queueMicrotask(() => this.follow());
    }
    this.announce();
  }

  private readEditor(address = this.shown.address): Line[] {
    const blocks = blocksOf(this.model.getValue(monaco.editor.EndOfLinePreference.LF));
    const lines = this.tracker.follow(blocks.map(({ text }) => text));
    this.shown = {
      address,
      lines: blocks.flatMap((block, index) => (lines[index] ? shownLine(lines[index], block) : [])),
    };
    return this.shown.lines.map(({ line }) => line);
  }

  private follow(): void {
    if (this.source) return;
    const address = useWorkspace.getState().address ?? '';
    const lines = linesAt(address);
    const isSamePool = address === this.shown.address;
    if (!isSamePool || lines !== this.lines) {
      const written = lines.filter(({ text }) => shownText(text) !== '');
      const text = editorText(written.map((line) => line.text));
      this.lines = lines;
      this.source = 'project';
      const wrappingStrategy = written.length > MAX_MEASURED_ROWS ? 'simple' : 'advanced';
      if (wrappingStrategy === 'simple') this.editor.updateOptions({ wrappingStrategy });
      if (isSamePool) this.patch(text);
      else this.model.setValue(text);
      this.model.setEOL(monaco.editor.EndOfLineSequence.LF);
      this.editor.updateOptions({ wrappingStrategy });
      this.source = undefined;
      this.tracker.show(written);
      this.readEditor(address);
      this.announce();
    }
    // After React has shown the view, since a hidden editor cannot take the focus.
    if (useWorkspace.getState().reveal) requestAnimationFrame(() => this.reveal());
  }

  private patch(wanted: string): void {
    const { model } = this;
    model.applyEdits(
      textChanges(model.getValue(), wanted).map(({ start, end, text }) => ({
        range: monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)),
        text,
        forceMoveMarkers: true,
      })),
    );
  }

  private reveal(): void {
    const { reveal } = useWorkspace.getState();
    if (!reveal || this.model.isDisposed()) return;
    useWorkspace.setState({ reveal: undefined });
    const shown = this.shown.lines.find(({ line }) => line.id === reveal.lineId);
    const end = shown?.line.text.length ?? 0;
    const range =
      shown?.rangeOf(reveal.span ?? { start: end, end }) ?? this.model.getFullModelRange().collapseToEnd();
    this.editor.layout();
    this.editor.setSelection(range);
    this.editor.revealRangeInCenterIfOutsideViewport(range);
    this.editor.focus();
  }

  /** Outside the editor's own event, where decorations may not be changed. */
  private announce(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    queueMicrotask(() => {
      this.isQueued = false;
      for (const listener of this.listeners) listener(this.shown);
    });
  }
}
