import { WholeWord } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { nameOf } from '../../../playback/address';
import { type Count, countsOf, NOBODY } from '../../../project/counts/counts';
import { useProject } from '../../state/projectStore';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Figure } from '../../ui/Figure';
import { Progress } from '../../ui/Progress';
import { useWork } from '../../ui/useWork';
import './Counts.css';

const PAGE_ROWS = 60;
const PLACES = new Map([
  ['characters', 'On characters'],
  ['items', 'On inventory items'],
  ['dialogs', 'In dialogs'],
  ['scripts', 'In other scripts'],
  ['game', 'The game’s fallbacks'],
  ['phrases', 'Phrases'],
]);

const SPEAKERS = new Map([
  ['', 'Phrases (anyone)'],
  [NOBODY, 'Names, labels and options'],
]);

const placeName = (place: string): string => PLACES.get(place) ?? nameOf(place);

export function CountsPage(): ReactNode {
  const project = useProject((whole) => whole);
  const { result: counts } = useWork(useCallback(() => countsOf(project), [project]));
  return (
    <>
      {!counts ? (
        <div className="loading">
          <Progress label="Counting…" />
        </div>
      ) : counts.total.lines === 0 ? (
        <EmptyState
          icon={WholeWord}
          title="No words yet"
          text="Once there are lines, they are counted here for each character and room."
        />
      ) : (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls from the keyboard
        <section className="scroll" aria-label="Counts" tabIndex={0}>
          <div className="report">
            <dl className="figures">
              <Figure
                name="Lines"
                value={counts.total.lines.toLocaleString('en')}
                detail="An exchange is one line."
              />
              <Figure
                name="Words"
                value={counts.total.words.toLocaleString('en')}
                detail="Each option of a varied line counts once; cues and tags do not."
              />
            </dl>
            <div className="count-tables">
              <CountTable
                title="Character"
                counts={counts.bySpeaker}
                nameOf={(speaker) => SPEAKERS.get(speaker) ?? speaker}
              />
              <CountTable title="Room" counts={counts.byPlace} nameOf={placeName} />
            </div>
          </div>
        </section>
      )}
    </>
  );
}

interface TableProps {
  readonly title: string;
  readonly counts: ReadonlyMap<string, Count>;
  nameOf(key: string): string;
}

function CountTable({ title, counts, nameOf }: TableProps): ReactNode {
  const [shown, setShown] = useState(PAGE_ROWS);
  const rows = [...counts].sort(([, a], [, b]) => b.words - a.words);
  const most = rows[0]?.[1].words || 1;
  return (
    <div className="stack">
      <table className="table counts">
        <caption>By {title.toLowerCase()}</caption>
        <thead>
          <tr>
            <th>{title}</th>
            <th className="number">Lines</th>
            <th className="number">Words</th>
            <td aria-hidden />
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map(([key, { lines, words }]) => (
            <tr key={key}>
              <th scope="row" className="ellipsis">
                {nameOf(key)}
              </th>
              <td className="number">{lines.toLocaleString('en')}</td>
              <td className="number">{words.toLocaleString('en')}</td>
              <td aria-hidden>
                <span className="bar" style={{ width: `${(words / most) * 100}%` }} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <Button small onClick={() => setShown(shown + PAGE_ROWS * 2)}>
          Show more
        </Button>
      )}
    </div>
  );
}
