import { MessageSquareOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { parseResponse } from '../../../markup/parseResponse';
import type { Ranking } from '../../../playback/simulation/players';
import { writtenLines } from '../../../project/coverage/cell';
import { addressLabel, counted } from '../../../project/labels';
import type { Project } from '../../../project/project';
import { openPool } from '../../state/workspace';
import { EmptyState } from '../../ui/EmptyState';
import { Figure } from '../../ui/Figure';
import { Notice } from '../../ui/Notice';
import { oneDecimal, percent } from './wording';

export function RankingReport({
  ranking,
  project,
}: {
  readonly ranking: Ranking;
  readonly project: Project;
}): ReactNode {
  const { lines, outcomes, players, distinctLines, stoppedShortOf } = ranking;
  const [top] = lines;
  if (!top)
    return (
      <EmptyState
        icon={MessageSquareOff}
        title="The players heard no pool"
        text="Write a line on a prop, a character or an item, and simulate again."
      />
    );
  const clicks = Object.values(outcomes).reduce((sum, count) => sum + count);
  return (
    <div className="scroll">
      <div className="report">
        {stoppedShortOf !== undefined && (
          <Notice>
            Some phrases multiply into so much text that the simulation stopped early, at player{' '}
            {players.toLocaleString('en')} of {stoppedShortOf.toLocaleString('en')}.
          </Notice>
        )}
        <dl className="figures">
          <Figure name="A new line" value={percent(outcomes.fresh / clicks)} detail="of the clicks" />
          <Figure
            name="A line heard before"
            value={percent(outcomes.repeat / clicks)}
            detail="of the clicks"
          />
          {outcomes.script > 0 && (
            <Figure
              name="The game’s scripts"
              value={percent(outcomes.script / clicks)}
              detail="not ranked here"
            />
          )}
          <Figure name="Silence" value={percent(outcomes.silent / clicks)} detail="where a line is wanted" />
          <Figure
            name="Lines reached"
            value={distinctLines.toLocaleString('en')}
            detail={`by ${counted(players, 'player')}`}
          />
        </dl>
        <table className="table most-heard">
          <caption>Most heard lines</caption>
          <thead>
            <tr>
              <th className="number rank">No.</th>
              <th>Line</th>
              <th className="pool">Pool</th>
              <th className="times">Times per player</th>
              <th className="number players">Heard by</th>
            </tr>
          </thead>
          <tbody>
            {lines.map((heard, index) => {
              const pool = project.pools.get(heard.address);
              const { body } = parseResponse(
                pool?.lines.find(({ id }) => id === heard.lineId)?.text ?? '',
                undefined,
              );
              return (
                <tr key={heard.lineId}>
                  <td className="number muted">{index + 1}</td>
                  <th scope="row" className="ellipsis" title={body} dir="auto">
                    {body}
                  </th>
                  <td>
                    <button
                      type="button"
                      className="link row"
                      title={heard.address}
                      onClick={() => openPool(heard.address, { lineId: heard.lineId })}
                    >
                      <span className="ellipsis">{addressLabel(project, heard.address)}</span>
                      <span className="badge">{counted(writtenLines(pool), 'line')}</span>
                    </button>
                  </td>
                  <td>
                    <div className="share-cell">
                      <span className="number">
                        {heard.times < players / 20 ? '<0.1' : oneDecimal(heard.times / players)}
                      </span>
                      <span className="bar" style={{ width: `${(heard.times / top.times) * 100}%` }} />
                    </div>
                  </td>
                  <td className="number">{percent(heard.players / players)}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </div>
  );
}
