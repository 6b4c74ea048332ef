import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Take } from '../../../project/voice/recording';
import { useTheme } from '../../ui/theme';
import { readStoredTake, usePlaying } from './player';
import { useVoice } from './voiceStore';

export function Waveform({ take: { file, seconds } }: { readonly take: Take }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [fault, setFault] = useState<string>();
  const dark = useTheme((theme) => theme.dark);
  const audioVersion = useVoice((state) => state.audioVersion);
  const isPlaying = usePlaying(({ key }) => key === file);
  // It is drawn again in the colours of another theme, and once missing audio has come.
  useEffect(() => {
    let isShown = true;
    let destroy: (() => void) | undefined;
    const draw = async (): Promise<void> => {
      const [{ default: WaveSurfer }, bytes] = await Promise.all([
        import('wavesurfer.js'),
        readStoredTake(file),
      ]);
      if (!isShown || !box.current) return;
      setFault(bytes ? undefined : 'Its audio is not in this browser.');
      if (!bytes) return;
      const wave = WaveSurfer.create({
        container: box.current,
        height: 'auto',
        waveColor: getComputedStyle(box.current).color,
        barWidth: 2,
        barGap: 1,
        barRadius: 1,
        cursorWidth: 0,
        interact: false,
        normalize: true,
      });
      destroy = () => wave.destroy();
      await wave.loadBlob(new Blob([bytes as BlobPart]));
    };
    draw().catch(() => isShown && setFault('This browser cannot read its audio.'));
    return () => {
      isShown = false;
      destroy?.();
    };
  }, [file, dark, audioVersion]);
  return (
    <div className="voice-wave">
      <div ref={box} aria-hidden />
      {isPlaying && <span className="voice-playhead" style={{ animationDuration: `${seconds}s` }} />}
      {fault && <p className="small">{fault}</p>}
    </div>
  );
}
