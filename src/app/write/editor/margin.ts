import type { editor as Editor, IDisposable } from 'monaco-editor/editor';
import { saidIn } from '../../../playback/script/steps';
import type { CodeEditor, ShownPool } from '../../state/features/editorExtension';
import { latestPlay, stageSession, useStage } from '../../state/stageStore';

/** The responses' numbers, notes beside them, and marks on the line just said and the one to come. */
export class Margin implements IDisposable {
  private notes: ReadonlyMap<string, string> = new Map();
  private labels = '';
  private readonly marks: Editor.IEditorDecorationsCollection;
  readonly dispose = useStage.subscribe(({ entries, session }, before) => {
    if (entries !== before.entries || session !== before.session) this.mark();
  });

  constructor(
    private readonly editor: CodeEditor,
    private readonly shown: () => ShownPool,
  ) {
    this.marks = editor.createDecorationsCollection();
  }

  setNotes(notes: ReadonlyMap<string, string>): void {
    this.notes = notes;
    this.number();
  }

  draw(): void {
    this.number();
    this.mark();
  }

  private number(): void {
    const labels = new Map(
      this.shown().lines.map(({ line, row }, index) => [row, this.notes.get(line.id) ?? String(index + 1)]),
    );
    const all = [...labels].join();
    if (all === this.labels && all !== '') return;
    this.labels = all;
    this.editor.updateOptions({ lineNumbers: (row) => labels.get(row) ?? '', lineNumbersMinChars: 3 });
  }

  private mark(): void {
    const { address, lines } = this.shown();
    const played = latestPlay(useStage.getState().entries).flatMap(({ turn }) => saidIn(turn.happenings));
    const said = played.findLast(({ pool }) => pool === address)?.line;
    const upcoming = stageSession().upcoming(address);
    this.marks.set(
      lines.flatMap(({ line, rangeOf }): Editor.IModelDeltaDecoration[] => {
        const [isSaid, isNext] = [line.id === said, line.id === upcoming];
        if (!isSaid && !isNext) return [];
        const value = isSaid && isNext ? 'Just said, and comes next' : isSaid ? 'Just said' : 'Comes next';
        const glyph = {
          glyphMarginClassName: isNext ? 'glyph-next' : 'glyph-said',
          glyphMarginHoverMessage: { value },
        };
        const band = {
          range: rangeOf({ start: 0, end: line.text.length }),
          options: { isWholeLine: true, className: 'line-said' },
        };
        return [{ range: rangeOf({ start: 0, end: 0 }), options: glyph }, ...(isSaid ? [band] : [])];
      }),
    );
  }
}
