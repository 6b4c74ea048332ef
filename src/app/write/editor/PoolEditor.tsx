import { Editor } from '@monaco-editor/react';
import type { IDisposable } from 'monaco-editor/editor';
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import type { CodeEditor, EditorHost } from '../../state/features/editorExtension';
import { features } from '../../state/features/registry';
import { useProjectStore } from '../../state/projectStore';
import { useTheme } from '../../ui/theme';
import { notifyError } from '../../ui/toasts';
import { Binding } from './binding';
import { completion } from './completion';
import { exchangeKeys } from './exchangeKeys';
import { followCursor } from './followCursor';
import { highlight } from './highlight';
import { hover } from './hover';
import { Margin } from './margin';
import { markers } from './markers';
import { followPageColours, LANGUAGE, monaco, OPTIONS } from './monaco';
import { moveResponses } from './moveResponses';
import { pasteIndented } from './pasteIndented';
import { rightClickFixes } from './rightClickFixes';
import { StillLines } from './StillLines';
import './PoolEditor.css';

const EXTENSIONS = [
  highlight,
  markers,
  rightClickFixes,
  completion,
  hover,
  followCursor,
  exchangeKeys,
  moveResponses,
  pasteIndented,
];

/** Gives the function that detaches it all again. */
function attach(editor: CodeEditor): () => void {
  const binding = new Binding(editor);
  const margin = new Margin(editor, () => binding.shown);
  const host: EditorHost = {
    monaco,
    editor,
    language: LANGUAGE,
    shown: () => binding.shown,
    onShown: (listener) => binding.onShown(listener),
    setMarginNotes: (notes) => margin.setNotes(notes),
  };
  let parts: IDisposable[] | undefined = [binding, margin, binding.onShown(() => margin.draw())];
  for (const extension of EXTENSIONS) parts.push(...extension(host));
  for (const load of features().flatMap((feature) => feature.editorExtensions ?? [])) {
    load()
      .then((extension) => parts?.push(...extension(host)))
      .catch(notifyError);
  }
  // The editor measures its face once, which may be before that face has arrived.
  const remeasure = (): void => monaco.editor.remeasureFonts();
  document.fonts.addEventListener('loadingdone', remeasure);
  return () => {
    document.fonts.removeEventListener('loadingdone', remeasure);
    for (const part of parts ?? []) part.dispose();
    parts = undefined;
  };
}

export default function PoolEditor(): ReactNode {
  const [editor, setEditor] = useState<CodeEditor>();
  const dark = useTheme((state) => state.dark);
  const readOnly = useProjectStore((state) => state.readOnly);
  const options = useMemo(
    () => ({ ...OPTIONS, readOnly: !!readOnly, readOnlyMessage: { value: readOnly ?? '' } }),
    [readOnly],
  );
  useEffect(() => followPageColours(dark), [dark]);
  // Monaco starts empty, and must not be seen until it has the pool's lines.
  useLayoutEffect(() => editor && attach(editor), [editor]);
  return (
    <>
      <Editor
        className={editor ? undefined : 'editor-starting'}
        language={LANGUAGE}
        theme={LANGUAGE}
        options={options}
        loading={null}
        onMount={setEditor}
      />
      {!editor && <StillLines />}
    </>
  );
}
