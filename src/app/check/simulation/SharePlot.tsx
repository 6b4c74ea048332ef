import { type ReactNode, useState } from 'react';
import { openPool } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { sentencesLabel } from './Figures';
import { LineChip, lineColour } from './LineChip';
import type { PoolReport } from './poolReport';
import { shareLabel } from './wording';

const PAGE_LINES = 50;

/** A table whose bars are the plot, so that it is its own text equivalent. */
export function SharePlot({
  report: { address, mode, shares, sentences },
}: {
  readonly report: PoolReport;
}): ReactNode {
  const [shown, setShown] = useState(PAGE_LINES);
  const largest = shares.lines.reduce((most, { share }) => Math.max(most, share), Number.MIN_VALUE);
  const isVaried = sentences.some(({ count }) => count > 1);
  const isWeighted = shares.lines.some(({ line }) => line.weight !== 1);
  return (
    <>
      <table className="table share-plot" aria-label="Each line’s share of the clicks">
        <thead>
          <tr>
            <th>Line</th>
            {isVaried && <th className="number sentences">Sentences</th>}
            <th className="number weight">Weight</th>
            <th className="share">{shares.exact ? 'Share of clicks' : 'Share, simulated'}</th>
          </tr>
        </thead>
        <tbody>
          {shares.lines.slice(0, shown).map((each, index) => (
            <tr key={each.line.id}>
              <th scope="row">
                <button
                  type="button"
                  className="row"
                  title={each.line.body}
                  onClick={() => openPool(address, { lineId: each.line.id })}
                >
                  <LineChip number={index + 1} /> <span className="ellipsis">{each.line.body}</span>
                </button>
              </th>
              {isVaried && <td className="number">{sentences[index] && sentencesLabel(sentences[index])}</td>}
              <td className="number">{each.line.weight}</td>
              <td>
                <div className="share-cell">
                  <span className={each.share > 0 ? 'number' : 'number muted'}>
                    {shareLabel(each, shares.exact)}
                  </span>
                  {each.share > 0 && (
                    <span
                      className="bar"
                      style={{ ...lineColour(index + 1), width: `${(each.share / largest) * 100}%` }}
                    />
                  )}
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {shares.lines.length > shown && (
        <Button small onClick={() => setShown(shown + PAGE_LINES)}>
          Show more lines
        </Button>
      )}
      {isWeighted && (
        <p className="muted small">
          {mode === 'random'
            ? 'A line never follows itself, so shares are closer together than weights.'
            : mode === 'shuffle'
              ? 'In shuffle a heavy line comes earlier in each round, but no more often.'
              : 'Weights count only in random and shuffle.'}
        </p>
      )}
    </>
  );
}
