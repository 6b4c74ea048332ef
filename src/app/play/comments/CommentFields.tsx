import { type ReactNode, useState } from 'react';
import type { Comment } from '../../../project/comments/comment';
import { Field, TextArea, TextInput } from '../../ui/fields';
import { readPreference, writePreference } from '../../ui/preferences';

const AUTHOR_KEY = 'linepool.author';

/** What a comment is about. */
export type Subject = Pick<Comment, 'line' | 'place' | 'heard' | 'locale' | 'run'>;

/** The fields of a new comment, for the app and the playable page. `read` gives nothing while they are blank. */
export function useCommentFields(subject: Subject): { fields: ReactNode; read(): Comment | undefined } {
  const [text, setText] = useState('');
  const [wording, setWording] = useState(subject.heard);
  const [author, setAuthor] = useState(() => readPreference(AUTHOR_KEY) ?? '');
  const [error, setError] = useState<string>();
  const canSuggest = subject.line !== undefined && subject.heard !== '';

  function read(): Comment | undefined {
    const suggests = canSuggest && wording.trim() !== '' && wording.trim() !== subject.heard.trim();
    if (text.trim() === '' && !suggests) {
      setError(canSuggest ? 'Write a comment, or change the wording.' : 'Write a comment.');
      return undefined;
    }
    writePreference(AUTHOR_KEY, author.trim());
    return {
      ...subject,
      text: text.trim(),
      ...(suggests && { suggestion: wording.trim() }),
      ...(author.trim() !== '' && { author: author.trim() }),
      written: new Date().toISOString(),
    };
  }

  const fields = (
    <>
      <Field label="Comment" error={error}>
        {(control) => (
          <TextArea {...control} rows={3} value={text} onChange={({ target }) => setText(target.value)} />
        )}
      </Field>
      {canSuggest && (
        <Field label="Wording" hint="Change the words here to suggest others.">
          {(control) => (
            <TextArea
              {...control}
              className="prose"
              rows={2}
              value={wording}
              onChange={({ target }) => setWording(target.value)}
            />
          )}
        </Field>
      )}
      <Field label="Your name" hint="You can leave this empty.">
        {(control) => (
          <TextInput {...control} value={author} onChange={({ target }) => setAuthor(target.value)} />
        )}
      </Field>
    </>
  );
  return { fields, read };
}
