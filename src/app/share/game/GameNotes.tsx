import type { ReactNode } from 'react';
import { handlerOf } from '../../../project/verbs/verbState';
import { useProject } from '../../state/projectStore';
import { openOnPage, useWorkspace } from '../../state/workspace';
import { UnheardNotice } from './UnheardNotice';
import './game.css';

/** What the game's own code does with the open pool's click. */
export default function GameNotes(): ReactNode {
  const address = useWorkspace((state) => state.address);
  const isScripted = useProject((project) => handlerOf(project, address ?? '')?.kind === 'script');
  return (
    address !== undefined && (
      <div className="game-above">
        <UnheardNotice address={address} />
        {isScripted && (
          <p className="muted">
            The game’s script answers this.{' '}
            <button type="button" className="link" onClick={() => openOnPage(address)}>
              See what it does
            </button>
          </p>
        )}
      </div>
    )
  );
}
