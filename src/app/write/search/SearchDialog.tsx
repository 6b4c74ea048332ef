import { Search, SearchX } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { counted } from '../../../project/labels';
import type { Project } from '../../../project/project';
import { findLines, type Hit, isEmptyQuery, type Query } from '../../../project/search/find';
import { replaceHits } from '../../../project/search/replace';
import { LeftOutNote } from '../../state/LeftOutNote';
import { useProject, useProjectStore } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { openPool } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { EmptyState } from '../../ui/EmptyState';
import { runInSlices } from '../../ui/slices';
import { notify } from '../../ui/toasts';
import { useWork } from '../../ui/useWork';
import { VirtualList } from '../../ui/VirtualList';
import { HitRow } from './HitRow';
import { SearchFields } from './SearchFields';
import './Search.css';

let last: { readonly projectId: string; readonly query: Query } | undefined;

function firstQuery(text: string | undefined): Query {
  return text === undefined && last?.projectId === useProjectStore.getState().id
    ? last.query
    : { text: text ?? '' };
}

async function replace(project: Project, hits: readonly Hit[], query: Query, text: string): Promise<boolean> {
  const change = await runInSlices(replaceHits(project, hits, { text, inMarkup: query.inMarkup }));
  if (!change || !tryEdit(`Replace “${query.text}”`, change)) return false;
  notify(`Replaced “${query.text}” in ${counted(hits.length, 'line')}. One undo takes it all back.`, {
    tone: 'success',
  });
  return true;
}

export function SearchDialog({ text }: { readonly text?: string }): ReactNode {
  const close = useCloseDialog();
  const project = useProject((whole) => whole);
  const [query, setQuery] = useState(() => firstQuery(text));
  /** Undefined until the writer asks to replace. */
  const [substitute, setSubstitute] = useState<string>();
  const [skipped, setSkipped] = useState<ReadonlySet<string>>(new Set());
  const [replacing, setReplacing] = useState(false);
  const { result, progress, done } = useWork(useCallback(() => findLines(project, query), [project, query]));
  const hits = progress ?? result ?? [];
  useEffect(() => {
    last = { projectId: useProjectStore.getState().id, query };
  }, [query]);

  const open = ({ address, line, matches }: Hit): void => {
    close();
    openPool(address, { lineId: line.id, span: matches[0] });
  };
  const toggle = (id: string): void => {
    const others = new Set(skipped);
    setSkipped(others.delete(id) ? others : others.add(id));
  };
  const replaceChosen = async (): Promise<void> => {
    setReplacing(true);
    const chosen = hits.filter(({ line }) => !skipped.has(line.id));
    if (await replace(project, chosen, query, substitute ?? '')) close();
    else setReplacing(false);
  };
  const previews = substitute !== undefined && query.text !== '';
  const chosenCount = query.text === '' ? 0 : Math.max(0, hits.length - skipped.size);
  const footer = (
    <>
      <p className="grow muted" role="status">
        {!isEmptyQuery(query) && (done ? `${counted(hits.length, 'line')} found` : 'Searching…')}
      </p>
      {substitute === undefined ? (
        <Button key="offer" onClick={() => setSubstitute('')}>
          Replace…
        </Button>
      ) : (
        <Button variant="primary" disabled={!done || replacing || chosenCount === 0} onClick={replaceChosen}>
          {replacing ? 'Replacing…' : `Replace in ${counted(chosenCount, 'line')}`}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title="Search and replace" size="large" footer={footer}>
      <SearchFields
        query={query}
        substitute={substitute}
        onQuery={(change) => {
          setQuery({ ...query, ...change });
          setSkipped(new Set());
        }}
        onSubstitute={setSubstitute}
        onEnter={() => done && hits[0] && open(hits[0])}
      />
      {isEmptyQuery(query) ? (
        <EmptyState
          icon={Search}
          title="Search every line"
          text="Type a word, or choose a speaker, an emotion or a room to list its lines."
        />
      ) : hits.length > 0 ? (
        <VirtualList label="Results" className="hits" items={hits} rowHeight={37}>
          {(hit) => (
            <HitRow
              project={project}
              hit={hit}
              substitute={previews ? { text: substitute, inMarkup: query.inMarkup } : undefined}
              skipped={skipped.has(hit.line.id)}
              onOpen={() => open(hit)}
              onToggle={() => toggle(hit.line.id)}
            />
          )}
        </VirtualList>
      ) : (
        done && (
          <EmptyState
            icon={SearchX}
            title="No line matches"
            text={
              query.inMarkup
                ? 'Try fewer words or fewer filters.'
                : 'Only what players read was searched. Tick “Cues and tags too” to look everywhere.'
            }
          />
        )
      )}
      <LeftOutNote />
    </Dialog>
  );
}
