import { useStage } from '../../state/stageStore';
import { speak } from '../room/speech';

export function speakClicks(): void {
  useStage.subscribe(({ entries, session }, before) => {
    const latest = entries.at(-1);
    if (session !== before.session) speak([]);
    else if (entries !== before.entries && latest?.kind === 'click') speak(latest.click.said);
  });
}
