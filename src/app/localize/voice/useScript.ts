import { useCallback, useMemo } from 'react';
import { type ScriptRow, type VoiceScript, writeVoiceScript } from '../../../formats/voice/script';
import { useProject } from '../../state/projectStore';
import { useWork } from '../../ui/useWork';
import { useVoice } from './voiceStore';

/** The voice script of the language on show. It is absent until it has first been listed. */
export function useScript(): { script?: VoiceScript; rows: readonly ScriptRow[]; locale: string } {
  const project = useProject((each) => each);
  const locale = useVoice((state) => (project.locales.includes(state.locale) ? state.locale : ''));
  const { result: script } = useWork(
    useCallback(() => writeVoiceScript(project, { locale }), [project, locale]),
  );
  return useMemo(
    () => ({ script, rows: [...(script?.parts.values() ?? [])].flat(), locale }),
    [script, locale],
  );
}
