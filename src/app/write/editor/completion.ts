import { isPhrase } from '../../../playback/address';
import type { EditorExtension } from '../../state/features/editorExtension';
import { vocabulary } from '../../state/liveChecks';
import { suggest } from './suggestions';

export const completion: EditorExtension = ({ monaco, language, shown }) => [
  monaco.languages.registerCompletionItemProvider(language, {
    triggerCharacters: ['(', '#', '$', '@', '{', ' '],
    provideCompletionItems(model, { lineNumber, column }, { triggerKind }) {
      const row = model.getLineContent(lineNumber);
      const [before, after] = [row.slice(0, column - 1), row.slice(column - 1)];
      // Typing starts a list only after a letter, so on an empty start the writer pressed Ctrl+Space.
      const asked = triggerKind === monaco.languages.CompletionTriggerKind.Invoke && before.trim() === '';
      const { typed = '', items = [] } =
        suggest({ before, after, asked, inPhrase: isPhrase(shown().address) }, vocabulary()) ?? {};
      const range = new monaco.Range(lineNumber, column - typed.length, lineNumber, column);
      return {
        incomplete: true,
        suggestions: items.map(({ label, insert, detail, leadsOn }, index) => ({
          label: { label, description: detail },
          insertText: insert,
          sortText: String(index).padStart(6, '0'),
          kind: monaco.languages.CompletionItemKind.Value,
          range,
          command: leadsOn ? { id: 'editor.action.triggerSuggest', title: '' } : undefined,
        })),
      };
    },
  }),
];
