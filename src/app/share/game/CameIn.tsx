import type { ReactNode } from 'react';
import { countNews, type News } from '../../../godot/sync/news';
import { placeLabel } from '../../keep/projects/ConflictRow';
import { Wording } from '../../keep/projects/Wording';
import { VirtualList } from '../../ui/VirtualList';
import './merge.css';

const SHORT_LIST = 5;

interface Props {
  readonly heading: string;
  readonly news: readonly News[];
  /** A short list starts unfolded. */
  readonly opens?: boolean;
}

/** The game's own changes to its words, each beside what the project had. */
export function CameIn({ heading, news, opens = false }: Props): ReactNode {
  if (news.length === 0) return null;
  return (
    <details className="game-list game-news" open={opens && news.length <= SHORT_LIST}>
      <summary>
        {heading} <span className="muted">{countNews(news)}</span>
      </summary>
      <VirtualList label={heading} items={news} rowHeight={60}>
        {({ place, subject, before, after }) => (
          <div className="game-news-row">
            <div className="small muted">
              {placeLabel(place)}
              {subject !== 'line' && ` · ${subject}`}
            </div>
            <div className="side-by-side">
              <Wording text={before} against={after} absent="New" />
              <Wording text={after} against={before} absent="Removed" />
            </div>
          </div>
        )}
      </VirtualList>
    </details>
  );
}
