import type { ReactNode } from 'react';
import { useWorkspace } from '../../state/workspace';
import { HearingNotice } from './HearingNotice';
import { ScriptView } from './ScriptView';
import './game.css';

/** What the game's own code does with the open pool's click. */
export default function GameNotes(): ReactNode {
  const address = useWorkspace((state) => state.address);
  return (
    address !== undefined && (
      <div className="game-above">
        <HearingNotice address={address} />
        <ScriptView key={address} address={address} />
      </div>
    )
  );
}
