import { useEffect, useState } from 'react';
import { setTranslation } from '../../../project/languages/translations';
import type { Project, Translation } from '../../../project/project';
import { currentProject, useProjectStore } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import type { Entry } from './entries';

let isTranslating = false;

export function translate({ place, lineId }: Entry, translation: Translation, label: string): void {
  isTranslating = true;
  tryEdit(
    label,
    setTranslation(place, lineId, translation),
    `${label} ${translation.locale} ${place} ${lineId}`,
  );
  isTranslating = false;
}

/** The project as it was last changed from outside this view, so that no row leaves the list while it is typed in. */
export function useSettledProject(): Project {
  const [settled, setSettled] = useState(currentProject);
  useEffect(() => useProjectStore.subscribe(({ project }) => isTranslating || setSettled(project)), []);
  return settled;
}
