import type { ReactNode } from 'react';
import type { UnheardWords } from '../../../godot/write/draft';
import { UNHEARD_REASONS } from '../../../project/game/audibility';
import { addressLabel, counted } from '../../../project/labels';
import { currentProject } from '../../state/projectStore';
import { openPool } from '../../state/workspace';
import { useCloseDialog } from '../../ui/dialogs';
import { Notice } from '../../ui/Notice';
import './write.css';

const MAX_SHOWN = 100;

/** What the game will not say as the writer has it, each with its cause and the way to it. */
export function UnheardList({ unheard }: { readonly unheard: readonly UnheardWords[] }): ReactNode {
  const close = useCloseDialog();
  const project = currentProject();
  const show = ({ address, id }: UnheardWords): void => {
    close();
    openPool(address, { lineId: id });
  };
  return (
    <Notice tone="warning">
      <strong>{counted(unheard.length, 'edit')} will not be heard as written.</strong>
      <ul className="unheard">
        {unheard.slice(0, MAX_SHOWN).map((each) => (
          <li key={`${each.address} ${each.id}`}>
            <button type="button" className="link" onClick={() => show(each)}>
              {addressLabel(project, each.address)}
            </button>{' '}
            {each.text && <q>{each.text}</q>} {UNHEARD_REASONS[each.cause]}
          </li>
        ))}
        {unheard.length > MAX_SHOWN && <li>And {unheard.length - MAX_SHOWN} more.</li>}
      </ul>
    </Notice>
  );
}
