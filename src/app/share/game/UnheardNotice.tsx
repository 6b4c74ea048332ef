import type { ReactNode } from 'react';
import { gdString } from '../../../formats/gdscript/syntax';
import { nameOf, splitAddress } from '../../../playback/address';
import { audibilityOf, UNHEARD_REASONS } from '../../../project/game/audibility';
import { lineCount } from '../../../project/verbs/verbState';
import { useProject } from '../../state/projectStore';
import { Button } from '../../ui/Button';
import { copyText } from '../../ui/files';
import { Notice } from '../../ui/Notice';

export function UnheardNotice({ address }: { readonly address: string }): ReactNode {
  const { owner } = splitAddress(address);
  const audibility = useProject((project) => audibilityOf(project, address));
  const hasLines = useProject((project) => lineCount(project, address) > 0);
  const isGone = useProject(({ objects }) => objects.get(owner)?.origin?.gone);
  if (isGone) {
    return (
      <Notice tone="warning">
        <strong>{nameOf(owner)} is gone from the game.</strong> Its lines are kept: move them to another
        object, or delete it.
      </Notice>
    );
  }
  if (audibility === 'heard' || !hasLines) return null;
  const action = audibility === 'scripted' && (
    <Button small onClick={() => copyText(`await Lines.play(${gdString(address)})`)}>
      Copy the call
    </Button>
  );
  return (
    <Notice tone={audibility === 'sometimes' ? 'info' : 'warning'} actions={action}>
      {audibility !== 'sometimes' && <strong>Edits to this pool will not be heard yet. </strong>}
      {UNHEARD_REASONS[audibility]}
    </Notice>
  );
}
