import { SearchX, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { likeliestFirst } from '../../../formats/voice/likeliest';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { EmptyState } from '../../ui/EmptyState';
import { TextInput } from '../../ui/fields';
import { notifyError } from '../../ui/toasts';
import { VirtualList } from '../../ui/VirtualList';
import { hasWords, LineRow } from './LineRow';
import { PlayButton } from './PlayButton';
import { stopPlaying } from './player';
import { useStrays } from './strays';
import { useScript } from './useScript';

export function MatchDialog(): ReactNode {
  const close = useCloseDialog();
  const { rows } = useScript();
  const strays = useStrays(rows);
  const [place, setPlace] = useState(0);
  const [query, setQuery] = useState('');
  const [picked, setPicked] = useState<string>();
  const stray = strays[Math.min(place, strays.length - 1)];
  const clue = stray?.clue ?? '';
  const ordered = useMemo(() => likeliestFirst(rows, clue), [rows, clue]);
  const shown = ordered.filter((row) => hasWords(row, query.trim().toLowerCase()));
  const target = shown.find(({ clip }) => clip.name === picked) ?? shown[0];
  const isDone = strays.length === 0;
  useEffect(() => (isDone ? close() : stopPlaying), [isDone, close]);
  const show = (index: number): void => {
    setPlace(index);
    setQuery('');
    setPicked(undefined);
  };
  const match = (): void => {
    if (target) stray?.giveTo(target.clip).then(() => show(place), notifyError);
  };
  const footer = (
    <>
      <Button onClick={close}>Close</Button>
      <Button type="submit" variant="primary" disabled={!target}>
        Use for this line
      </Button>
    </>
  );
  return (
    <Dialog title="Match recordings by hand" size="large" footer={footer} onSubmit={match}>
      <div className="voice-match">
        <VirtualList label="Recordings with no line" items={strays} rowHeight={52}>
          {(each, index) => (
            <div className={each === stray ? 'voice-row selected' : 'voice-row'}>
              <button
                type="button"
                className="voice-stray"
                aria-current={each === stray || undefined}
                onClick={() => show(index)}
              >
                <strong className="ellipsis">{each.label}</strong>
                <span className="muted small ellipsis">{each.detail}</span>
              </button>
              <PlayButton file={each.key} subject={each.label} read={each.read} />
              <IconButton small icon={Trash2} label={`Discard ${each.label}`} onClick={each.discard} />
            </div>
          )}
        </VirtualList>
        <div className="fill stack">
          <TextInput
            type="search"
            aria-label="Find its line"
            placeholder="Find its line"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
          {shown.length === 0 ? (
            <EmptyState icon={SearchX} title="No line matches" />
          ) : (
            <VirtualList key={stray?.key} label="Lines, the likeliest first" items={shown} rowHeight={56}>
              {(row) => (
                <LineRow
                  row={row}
                  isSelected={row === target}
                  isTabbable
                  onSelect={() => setPicked(row.clip.name)}
                />
              )}
            </VirtualList>
          )}
        </div>
      </div>
    </Dialog>
  );
}
