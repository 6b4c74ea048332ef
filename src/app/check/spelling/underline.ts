import type * as monaco from 'monaco-editor/editor';
import type { Cast } from '../../../markup/cast';
import { isPhrase } from '../../../playback/address';
import type { Work } from '../../../playback/work';
import { castOf } from '../../../project/library';
import type { Line } from '../../../project/project';
import { addWords } from '../../../project/spelling/ownWords';
import { type Word, wordsOf } from '../../../project/spelling/words';
import { runCommand } from '../../state/features/commands';
import type { EditorExtension, EditorHost, ShownLine, ShownPool } from '../../state/features/editorExtension';
import { currentProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { runInSlices } from '../../ui/slices';
import { misspelt, PAUSE_MILLISECONDS, useSpelling } from './spellingStore';

const OWNER = 'spelling';
const SOURCE = 'Spelling';
const ADD_WORD = 'linepool.spelling.add';
const OPEN_SETTINGS = 'linepool.spelling.open';
const MAX_UNDERLINES = 500;

const read = new WeakMap<Line, { readonly cast: Cast | undefined; readonly words: readonly Word[] }>();

function* wordsShown({ address, lines }: ShownPool): Work<{ shown: ShownLine; word: Word }[]> {
  const cast = isPhrase(address) ? undefined : castOf(currentProject());
  const found = [];
  for (const shown of lines) {
    const known = read.get(shown.line);
    const words = known && known.cast === cast ? known.words : wordsOf(shown.line.text, cast);
    read.set(shown.line, { cast, words });
    for (const word of words) found.push({ shown, word });
    yield;
  }
  return found;
}

async function underline({ editor, monaco, shown }: EditorHost, signal: AbortSignal): Promise<void> {
  const { speller } = useSpelling.getState();
  const found = (speller && (await runInSlices(wordsShown(shown()), signal))) ?? [];
  const wrong =
    speller &&
    (await misspelt(
      speller,
      found.map(({ word }) => word.word),
    ));
  const model = editor.getModel();
  if (signal.aborted || !model) return;
  const markers = found
    .filter(({ word }) => wrong?.has(word.word))
    .slice(0, MAX_UNDERLINES)
    .map(({ shown: line, word }) => ({
      ...line.rangeOf(word),
      severity: monaco.MarkerSeverity.Info,
      source: SOURCE,
      message: `“${word.word}” is not in the dictionary.`,
    }));
  monaco.editor.setModelMarkers(model, OWNER, markers);
}

async function fixesFor(
  model: monaco.editor.ITextModel,
  marker: monaco.editor.IMarkerData,
): Promise<monaco.languages.CodeAction[]> {
  const word = model.getValueInRange(marker);
  const versionId = model.getVersionId();
  const suggestions = (await useSpelling.getState().speller?.suggest(word)) ?? [];
  const fix = { kind: 'quickfix', diagnostics: [marker] };
  const order = (id: string, title: string): monaco.languages.CodeAction => ({
    ...fix,
    title,
    command: { id, title, arguments: [word] },
  });
  return [
    ...suggestions.map((text) => ({
      ...fix,
      title: `Change to “${text}”`,
      edit: { edits: [{ resource: model.uri, versionId, textEdit: { range: marker, text } }] },
    })),
    order(ADD_WORD, `Add “${word}” to the word list`),
    order(OPEN_SETTINGS, 'Choose another dictionary…'),
  ];
}

export const underlineMisspellings: EditorExtension = (host) => {
  const { monaco, editor, language } = host;
  let stop = new AbortController();
  const update = (): void => {
    stop.abort();
    stop = new AbortController();
    const { signal } = stop;
    // A checker that fails says so in the Spelling dialog, and never gets in the way of writing.
    const run = (): unknown =>
      signal.aborted ||
      underline(host, signal).catch((error: Error) =>
        useSpelling.setState({ speller: undefined, failure: error.message }),
      );
    setTimeout(run, PAUSE_MILLISECONDS);
  };
  return [
    host.onShown(update),
    { dispose: useSpelling.subscribe(update) },
    { dispose: () => stop.abort() },
    monaco.editor.registerCommand(ADD_WORD, (_, word: string) =>
      tryEdit('Add to the word list', addWords(word)),
    ),
    monaco.editor.registerCommand(OPEN_SETTINGS, () => runCommand('spelling.open')),
    monaco.languages.registerCodeActionProvider(language, {
      async provideCodeActions(model, range, { markers, trigger }, token) {
        const marker = markers.find(({ source }) => source === SOURCE);
        const actions = marker ? await fixesFor(model, marker) : [];
        // Monaco drops the request a quarter second after the cursor moved, which a long word can outlast.
        const wasAsked = trigger === monaco.languages.CodeActionTriggerType.Invoke;
        if (wasAsked && token.isCancellationRequested && editor.getSelection()?.equalsRange(range)) {
          editor.trigger(OWNER, 'editor.action.quickFix', undefined);
        }
        return { actions, dispose() {} };
      },
    }),
  ];
};
