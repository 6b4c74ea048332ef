import { counted } from '../labels';
import type { Project } from '../project';
import type { LeftOut } from './link';

export const TOOL_NAMES = {
  yarn: 'Yarn Spinner',
  ink: 'ink',
  dialogueManager: 'Dialogue Manager',
  dialogic: 'Dialogic',
} as const;

function inWords({ kind, count }: LeftOut): string {
  if (kind === 'csharp') return `any text in ${counted(count, 'C# file')}`;
  if (kind === 'unreadable') return `${counted(count, 'file')} that could not be read`;
  if (kind === 'unfollowed') return `${counted(count, 'text')} in scripts that players may or may not see`;
  if (kind === 'data') return `${counted(count, 'text')} in data files that its scripts read`;
  return `${counted(count, 'line')} written for ${TOOL_NAMES[kind]}`;
}

/** What a total, a search or an export of the project does not cover. Undefined when it covers the whole game. */
export function leftOutNote({ game }: Pick<Project, 'game'>): string | undefined {
  // Only a project of 1.0 has no `setup`, and that release read a game's click handlers alone.
  if (game && !game.setup && !game.leftOut)
    return 'Left out of the game’s text: dialogs, cutscenes and other lines that Linepool 1.0 did not read. Read the game again to bring them in.';
  const parts = game?.leftOut?.map(inWords) ?? [];
  return parts.length > 0
    ? `Left out of the game’s text: ${new Intl.ListFormat('en-GB').format(parts)}.`
    : undefined;
}
