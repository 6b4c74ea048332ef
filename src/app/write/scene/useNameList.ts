import { useMemo } from 'react';
import type { Owner } from '../../../playback/address';
import { addOwners, newOwners, readNameList } from '../../../project/edits/nameList';
import { messageOf } from '../../../project/inputError';
import { counted } from '../../../project/labels';
import { currentProject, useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';

const KINDS = ['room', 'prop', 'hotspot', 'character', 'item'] as const;

export interface NameList {
  /** Those that the project lacks. */
  readonly owners: readonly Owner[];
  /** `2 rooms and 8 props`, or `''`. */
  readonly summary: string;
  /** How many of the names the project has already. */
  readonly known: number;
  readonly fault?: string;
  add(): boolean;
}

/** What a list of names would add, worked out as it is typed. */
export function useNameList(text: string, room?: string): NameList {
  const objects = useProject((project) => project.objects);
  return useMemo(() => {
    try {
      const named = readNameList(text, room);
      const owners = newOwners({ ...currentProject(), objects }, named);
      const counts = KINDS.flatMap((kind) => {
        const count = owners.filter((owner) => owner.kind === kind).length;
        return count > 0 ? counted(count, kind) : [];
      });
      const summary = new Intl.ListFormat('en-GB').format(counts);
      const known =
        named.filter(({ kind }) => kind !== 'room').length -
        owners.filter(({ kind }) => kind !== 'room').length;
      return {
        owners,
        summary,
        known,
        add: () => owners.length > 0 && tryEdit(`Add ${summary}`, addOwners(owners)),
      };
    } catch (error) {
      return { owners: [], summary: '', known: 0, fault: messageOf(error), add: () => false };
    }
  }, [text, room, objects]);
}
