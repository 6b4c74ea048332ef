import { MessageSquarePlus, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { stripBbcode } from '../../../markup/bbcode';
import type { Value } from '../../../markup/tree';
import type { Happening, Said } from '../../../playback/script/steps';
import { formatValue } from '../../../playback/values';
import { openPool } from '../../state/workspace';
import { IconButton } from '../../ui/Button';
import { SaidLine } from '../room/SaidLine';

export const settingText = (variable: string, value: Value): string =>
  `$${variable} = ${typeof value === 'string' ? `"${value}"` : formatValue(value)}`;

interface Props {
  readonly happenings: readonly Happening[];
  readonly locale: string | undefined;
}

function Line({ said, locale }: { readonly said: Said; readonly locale: string | undefined }): ReactNode {
  const { utterance, line, pool } = said;
  if (line === undefined || pool === undefined) return <SaidLine utterance={utterance} />;
  const subject = { line, place: pool, heard: stripBbcode(utterance.text), ...(locale && { locale }) };
  return (
    <SaidLine utterance={utterance}>
      <IconButton
        small
        icon={Pencil}
        label="Change this line"
        onClick={() => openPool(pool, { lineId: line })}
      />
      <IconButton
        small
        icon={MessageSquarePlus}
        label="Comment on this line"
        onClick={async () => (await import('../comments/actions')).commentOn(subject)}
      />
    </SaidLine>
  );
}

/** What was said and done, in order. The reasons are left to `Why`. */
export function Happenings({ happenings, locale }: Props): ReactNode {
  const changes = happenings.flatMap((each) => (each.kind === 'pool' ? each.click.changes : []));
  const warnings = new Set(happenings.flatMap((each) => (each.kind === 'warning' ? each.message : [])));
  return (
    <>
      {happenings.map((each, index) => {
        if (each.kind === 'said') return <Line key={index} said={each} locale={locale} />;
        const words =
          each.kind === 'entered'
            ? `Now in ${each.room}`
            : each.kind === 'effect' && each.depth === 0 && each.words;
        return (
          words && (
            <p key={index} className="entry-effect muted small">
              {words}
            </p>
          )
        );
      })}
      {changes.length > 0 && (
        <p className="mark-name small">
          {changes.map(({ variable, value }) => settingText(variable, value)).join(', ')}
        </p>
      )}
      {warnings.size > 0 && <p className="entry-warning small">{[...warnings].join(' ')}</p>}
    </>
  );
}
