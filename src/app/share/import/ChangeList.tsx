import type { ReactNode } from 'react';
import type { Change } from '../../../formats/import/changes';
import { placeLabel } from '../../../formats/translation/units';
import { isPhrase, nameOf, parseOwner } from '../../../playback/address';
import { languageName } from '../../../project/languages/languages';
import { castOf } from '../../../project/library';
import { currentProject } from '../../state/projectStore';
import { MarkupText } from '../../ui/MarkupText';
import { VirtualList } from '../../ui/VirtualList';

const VERBS = { added: 'New', changed: 'Changed', moved: 'Moved' };

function placeOf({ subject, place }: Change): string {
  if (subject === 'variable') return `$${place}`;
  if (place.includes(':') || isPhrase(place)) return placeLabel(currentProject(), place);
  const { kind, room } = parseOwner(place) ?? {};
  return room && kind !== 'room' ? `${room} › ${nameOf(place)}` : nameOf(place);
}

function ChangeRow({
  change,
  above,
}: {
  readonly change: Change;
  readonly above: Change | undefined;
}): ReactNode {
  const { action, subject, place, locale, before, after } = change;
  const project = currentProject();
  const isWords = subject === 'line' || subject === 'translation';
  const isFirst = above?.place !== place;
  return (
    <div className={isFirst ? 'import-change first' : 'import-change'}>
      <span className="import-place">{isFirst && placeOf(change)}</span>
      <span className={`badge ${action === 'added' ? 'accent' : 'warning'}`}>
        {VERBS[action]} {locale ? languageName(locale) : subject}
      </span>
      <div className={isWords ? 'prose' : 'muted'}>
        {before !== undefined && action === 'changed' && <del>{before}</del>}
        {isWords ? <MarkupText text={after} cast={isPhrase(place) ? undefined : castOf(project)} /> : after}
        {before !== undefined && action === 'moved' && (
          <p className="muted small">from {placeLabel(project, before)}</p>
        )}
      </div>
    </div>
  );
}

export function ChangeList({ changes }: { readonly changes: readonly Change[] }): ReactNode {
  return (
    <VirtualList label="Changes" className="transfer-frame" items={changes} rowHeight={32}>
      {(change, index) => <ChangeRow change={change} above={changes[index - 1]} />}
    </VirtualList>
  );
}
