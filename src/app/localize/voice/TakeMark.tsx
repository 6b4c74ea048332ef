import { Play, Square } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { create } from 'zustand';
import type { Project } from '../../../project/project';
import { type Status, statusesOfRow } from '../../../project/voice/status';
import { usePageRow } from '../../state/features/pageRow';
import { currentProject, useProjectStore } from '../../state/projectStore';
import { IconButton } from '../../ui/Button';
import { togglePlaying, usePlaying } from './player';
import './status.css';

const PAUSE_MILLISECONDS = 400;

const TAKES: Readonly<Record<Status, string>> = {
  missing: 'the take',
  changed: 'the take of earlier words',
  scratch: 'the scratch take',
  final: 'the final take',
};

/** The project at the last pause in typing. Finding a shared take goes through every recording. */
const usePausedProject = create<Project>(currentProject);

let timer: ReturnType<typeof setTimeout> | undefined;
useProjectStore.subscribe(({ project }, before) => {
  if (project === before.project) return;
  clearTimeout(timer);
  const wait = project.recordings === before.project.recordings ? PAUSE_MILLISECONDS : 0;
  timer = setTimeout(() => usePausedProject.setState(project, true), wait);
});

/** Beside a line of the scene page that has a take. Where the line has several wordings, each press plays the next. */
export default function TakeMark(): ReactNode {
  const row = usePageRow();
  const project = usePausedProject();
  const { address = '', lineId = '', bubble = 0 } = row?.kind === 'line' ? row : {};
  const all = useMemo(
    () => statusesOfRow(project, address, lineId, bubble),
    [project, address, lineId, bubble],
  );
  const recorded = all.flatMap(({ status, take }) => (take ? { status, file: take.file } : []));
  const [presses, setPresses] = useState(0);
  const playing = usePlaying(({ key }) => recorded.find(({ file }) => file === key)?.file);
  const next = recorded[presses % recorded.length];
  if (!next) return null;

  const share = all.length > 1 ? ` (${recorded.length} of ${all.length} recorded)` : '';
  return (
    <IconButton
      small
      className="take-mark"
      data-status={next.status}
      icon={playing ? Square : Play}
      label={playing ? 'Stop the take' : `Play ${TAKES[next.status]}${share}`}
      onClick={() => {
        togglePlaying(playing ?? next.file);
        if (!playing) setPresses(presses + 1);
      }}
    />
  );
}
