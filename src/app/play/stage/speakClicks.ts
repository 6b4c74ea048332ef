import { saidIn } from '../../../playback/script/steps';
import { currentProject } from '../../state/projectStore';
import { type Entry, useStage } from '../../state/stageStore';
import { speak } from '../room/speech';

async function speakEntry(entry: Entry, locale: string): Promise<void> {
  const said = saidIn(entry.turn.happenings);
  const sounds = currentProject().recordings.size > 0 && (await import('./withSound').catch(() => undefined));
  if (useStage.getState().entries.at(-1) !== entry) return;
  speak(
    said.map(({ utterance, line }) =>
      sounds ? sounds.withSound(utterance, line ?? null, locale) : utterance,
    ),
  );
}

export function speakClicks(): void {
  useStage.subscribe(({ entries, room }, before) => {
    const latest = entries.at(-1);
    if (entries === before.entries) {
      // The writer has turned to another room.
      if (room !== before.room) speak([]);
    } else if (!latest || entries.length < before.entries.length) speak([]);
    else if (latest.step.kind !== 'set' && latest.step.kind !== 'hold')
      void speakEntry(latest, latest.step.locale ?? '');
  });
}
