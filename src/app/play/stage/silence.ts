import { verbState } from '../../../project/verbState';
import { currentProject } from '../../state/projectStore';

/** What to tell the writer of a click that no pool answered. */
export function silenceAt(address: string): string {
  const isScripted = verbState(currentProject(), address) === 'script';
  return isScripted
    ? 'The game’s script answers this, and the stage does not run scripts.'
    : 'Nothing is said.';
}
