import { loader } from '@monaco-editor/react';
import * as monaco from 'monaco-editor/editor';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/placeholderText/register';
import 'monaco-editor/features/readOnlyMessage/register';
import 'monaco-editor/features/suggest/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';

export const LANGUAGE = 'linepool';

// Monaco is bundled. Left to itself, the wrapper would fetch it from a CDN.
self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
loader.config({ monaco });

// Monaco drops a request that has been overtaken by rejecting it, and does not always catch that.
addEventListener('unhandledrejection', (event) => {
  if (event.reason instanceof Error && event.reason.name === 'Canceled') event.preventDefault();
});

monaco.languages.register({ id: LANGUAGE });
monaco.languages.setLanguageConfiguration(LANGUAGE, { wordPattern: /[\p{L}\p{M}\p{N}_]+/gu });

/** Builds the editor's theme from the page's colours as they are now. */
export function followPageColours(dark: boolean): void {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  monaco.editor.defineTheme(LANGUAGE, {
    base: dark ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [{ token: '', foreground: colour('text').slice(1) }],
    colors: {
      focusBorder: colour('accent'),
      'editor.background': colour('surface'),
      'editor.foreground': colour('text'),
      'editor.placeholder.foreground': colour('text-muted'),
      'editor.lineHighlightBackground': colour('background'),
      'editor.selectionBackground': `${colour('accent')}38`,
      'editor.inactiveSelectionBackground': `${colour('accent')}24`,
      'editorCursor.foreground': colour('accent'),
      'editorLineNumber.foreground': colour('text-muted'),
      'editorLineNumber.activeForeground': colour('text'),
      'editorLineNumber.dimmedForeground': colour('text-muted'),
      'editorError.foreground': colour('danger'),
      'editorWidget.background': colour('raised'),
      'editorWidget.border': colour('border-strong'),
      'editorSuggestWidget.selectedBackground': colour('accent-soft'),
      'editorSuggestWidget.selectedForeground': colour('text'),
      'editorSuggestWidget.highlightForeground': colour('accent-text'),
      'editorSuggestWidget.focusHighlightForeground': colour('accent-text'),
      'textLink.foreground': colour('accent-text'),
    },
  });
  monaco.editor.setTheme(LANGUAGE);
}

export const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: 'Lines, one response a line',
  placeholder: 'Write a line. Press Enter for another.',
  fontFamily: '"Literata Variable", Georgia, serif',
  fontSize: 16,
  lineHeight: 30,
  disableMonospaceOptimizations: true,
  padding: { top: 12, bottom: 12 },
  wordWrap: 'on',
  wrappingIndent: 'same',
  glyphMargin: true,
  lineNumbersMinChars: 2,
  lineDecorationsWidth: 14,
  folding: false,
  minimap: { enabled: false },
  guides: { indentation: false },
  renderWhitespace: 'none',
  renderControlCharacters: false,
  renderLineHighlightOnlyWhenFocus: true,
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  scrollBeyondLastLine: false,
  scrollbar: { useShadows: false, verticalScrollbarSize: 8, horizontal: 'hidden' },
  // Enter starts a new response, also after an indented line.
  autoIndent: 'none',
  insertSpaces: false,
  detectIndentation: false,
  tabSize: 6,
  tabFocusMode: true,
  editContext: false,
  contextmenu: false,
  occurrencesHighlight: 'off',
  selectionHighlight: false,
  wordBasedSuggestions: 'off',
  quickSuggestions: true,
  acceptSuggestionOnEnter: 'smart',
  suggest: { showIcons: false, showWords: false },
  suggestFontSize: 13,
  suggestLineHeight: 26,
  lightbulb: { enabled: monaco.editor.ShowLightbulbIconMode.Off },
  unusualLineTerminators: 'off',
  fixedOverflowWidgets: true,
  stopRenderingLineAfter: -1,
};

export { monaco };
