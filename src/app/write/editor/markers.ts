import type { IRange } from 'monaco-editor/editor';
import type { Fix, Problem } from '../../../project/check';
import type { EditorExtension, ShownPool } from '../../state/features/editorExtension';
import { fixProblem } from '../../state/fixProblem';
import { problemsOf } from '../../state/liveChecks';

const FIX = 'linepool.fix';

function placedProblems({ address, lines }: ShownPool): { problem: Problem; range: IRange }[] {
  const problems = problemsOf(address);
  const byId = new Map(problems.length > 0 ? lines.map((shown) => [shown.line.id, shown]) : []);
  return problems.flatMap((problem) => {
    const shown = problem.locale ? undefined : byId.get(problem.lineId ?? '');
    return shown && problem.span ? { problem, range: shown.rangeOf(problem.span) } : [];
  });
}

/** Underlines the open pool's problems, and offers their fixes. */
export const markers: EditorExtension = ({ monaco, editor, language, shown, onShown }) => [
  onShown((pool) => {
    const model = editor.getModel();
    const found = placedProblems(pool).map(({ problem: { message, severity }, range }) => ({
      ...range,
      message,
      severity: severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
    }));
    if (model) monaco.editor.setModelMarkers(model, language, found);
  }),
  monaco.editor.registerCommand(FIX, (_, problem: Problem, fix: Fix) => fixProblem(problem, fix)),
  monaco.languages.registerCodeActionProvider(language, {
    provideCodeActions: (_, asked, { markers: diagnostics }) => ({
      actions: placedProblems(shown())
        .filter(({ range }) => monaco.Range.areIntersectingOrTouching(range, asked))
        .flatMap(({ problem }) =>
          problem.fixes.map((fix) => ({
            title: fix.label,
            kind: 'quickfix',
            // These two put it before the dictionary's guesses at the same word.
            diagnostics,
            isPreferred: true,
            command: { id: FIX, title: fix.label, arguments: [problem, fix] },
          })),
        ),
      dispose() {},
    }),
  }),
];
