import type { ReactNode } from 'react';
import { type Report, type ReportList, reportLists } from '../../../godot/open/report';
import { Notice } from '../../ui/Notice';
import { CameIn } from './CameIn';

const SHORT_LIST = 5;

export function FoldedList({ heading, entries, isUrgent }: ReportList): ReactNode {
  return (
    <details className="game-list" open={isUrgent && entries.length <= SHORT_LIST}>
      <summary>
        {heading} <span className={isUrgent ? 'badge warning' : 'badge'}>{entries.length}</span>
      </summary>
      <ul className="muted small">
        {entries.map((entry) => (
          <li key={entry}>{entry}</li>
        ))}
      </ul>
    </details>
  );
}

export function ReportView({ report }: { readonly report: Report }): ReactNode {
  const { counts, changes, resumedFrom } = report;
  const isUnchanged = changes && Object.values(changes).every((list) => list.length === 0);
  return (
    <>
      <ul className="game-counts" aria-label="What came in">
        {counts.map(([count, noun]) => (
          <li key={noun}>
            <strong>{count.toLocaleString('en')}</strong> {count === 1 ? noun : `${noun}s`}
          </li>
        ))}
      </ul>
      {resumedFrom && <Notice>The lines already written for this game were read from {resumedFrom}.</Notice>}
      {isUnchanged && <Notice tone="success">No object or line was added, changed or removed.</Notice>}
      {changes?.remarks.map((remark) => (
        <Notice key={remark}>{remark}</Notice>
      ))}
      <div>
        {changes && <CameIn heading="From the game" news={changes.news} opens />}
        {reportLists(report).map((list) => (
          <FoldedList key={list.heading} {...list} />
        ))}
      </div>
    </>
  );
}
