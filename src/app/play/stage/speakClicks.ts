import { currentProject } from '../../state/projectStore';
import { type Entry, useStage } from '../../state/stageStore';
import { speak } from '../room/speech';

async function speakEntry(entry: Extract<Entry, { kind: 'click' }>): Promise<void> {
  const { said, lineId } = entry.click;
  const sounds = currentProject().recordings.size > 0 && (await import('./withSound').catch(() => undefined));
  if (useStage.getState().entries.at(-1) !== entry) return;
  speak(sounds ? said.map((utterance) => sounds.withSound(utterance, lineId, entry.locale ?? '')) : said);
}

export function speakClicks(): void {
  useStage.subscribe(({ entries, session }, before) => {
    const latest = entries.at(-1);
    if (session !== before.session) speak([]);
    else if (entries !== before.entries && latest?.kind === 'click') void speakEntry(latest);
  });
}
