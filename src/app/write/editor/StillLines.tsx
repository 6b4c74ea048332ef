import type { ReactNode } from 'react';
import { isPhrase } from '../../../playback/address';
import { castOf } from '../../../project/library';
import { useProject } from '../../state/projectStore';
import { useWorkspace } from '../../state/workspace';
import { MarkupText } from '../../ui/MarkupText';

const MAX_SHOWN = 40;

/** The open pool, to be read while the editor is on its way. */
export function StillLines(): ReactNode {
  const address = useWorkspace((state) => state.address ?? '');
  const pool = useProject((project) => project.pools.get(address));
  const cast = useProject(castOf);
  return (
    <div className="still-lines prose" aria-busy>
      {pool?.lines.slice(0, MAX_SHOWN).map(({ id, text }) => (
        <p key={id}>
          <MarkupText text={text} cast={isPhrase(address) ? undefined : cast} />
        </p>
      ))}
    </div>
  );
}
