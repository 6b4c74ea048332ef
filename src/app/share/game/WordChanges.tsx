import { diffWordsWithSpace } from 'diff';
import { type ReactNode, useMemo } from 'react';
import type { ChangedWords } from '../../../godot/write/changedWords';
import { addressLabel } from '../../../project/labels';
import { languageName } from '../../../project/languages/languages';
import { currentProject } from '../../state/projectStore';
import { VirtualList } from '../../ui/VirtualList';
import './write.css';

const MAX_WORD_EDITS = 100;

function placeOf({ address, locale }: ChangedWords): string {
  return addressLabel(currentProject(), address) + (locale ? ` · ${languageName(locale)}` : '');
}

function Change({ words: { before, after, isMoved } }: { readonly words: ChangedWords }): ReactNode {
  const parts = useMemo(
    () =>
      before && after ? diffWordsWithSpace(before, after, { maxEditLength: MAX_WORD_EDITS }) : undefined,
    [before, after],
  );
  const marked = (text: string, Mark: 'del' | 'ins'): ReactNode =>
    parts?.map(({ value, added, removed }, index) => {
      if (!added && !removed) return value;

      return added === (Mark === 'ins') && <Mark key={index}>{value}</Mark>;
    }) ?? <Mark>{text}</Mark>;
  const none = (text: string): ReactNode => <span className="word-none">{text}</span>;
  return (
    <div className="word-change">
      <p dir="auto">{before === undefined ? none('New') : marked(before, 'del')}</p>
      <p dir="auto">
        {after === undefined ? none('Removed') : marked(after, 'ins')}{' '}
        {isMoved && <span className="badge">Moved</span>}
      </p>
    </div>
  );
}

/** What players will hear differently, before and after, under the name of each place. */
export function WordChanges({ words }: { readonly words: readonly ChangedWords[] }): ReactNode {
  const rows = useMemo(() => {
    const groups = new Map<string, (string | ChangedWords)[]>();
    for (const each of words) {
      const key = `${each.address} ${each.locale}`;
      if (!groups.has(key)) groups.set(key, [placeOf(each)]);
      groups.get(key)?.push(each);
    }
    return [...groups.values()].flat();
  }, [words]);
  return (
    <div className="word-changes">
      <div className="word-change word-columns" aria-hidden>
        <p>Before</p>
        <p>After</p>
      </div>
      <VirtualList label="Changed words, before and after" items={rows} rowHeight={36}>
        {(row) => (typeof row === 'string' ? <p className="word-place">{row}</p> : <Change words={row} />)}
      </VirtualList>
    </div>
  );
}
