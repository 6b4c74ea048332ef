import type { Folder } from '../formats/folder';
import { InputError } from '../project/inputError';
import { database, faultOf, pairsOf } from './database';

const FAULTS = {
  full: 'The browser has no room left for this take. Free some disk space, or empty Linepool’s bin, and try again.',
  blocked: 'The browser does not let Linepool store audio here.',
  newer: 'A newer version of Linepool has taken over this browser’s storage. Reload the page.',
};

/** A project's takes in the browser's database. */
export function audioFolder(id: string): Folder {
  return {
    name: 'recordings',
    async list() {
      const keys = await (await database()).getAllKeys('audio', pairsOf(id));
      return keys.map(([, name]) => ({ name, kind: 'file' }));
    },
    async read(file) {
      // One that cannot be read is missing, which every caller reports.
      const content = await database()
        .then(async (open) => (await open.get('audio', [id, file]))?.arrayBuffer())
        .catch(() => undefined);
      return content && new Uint8Array(content);
    },
    async write(file, content) {
      try {
        await (await database()).put('audio', new Blob([content as BlobPart]), [id, file]);
      } catch (error) {
        throw new InputError(FAULTS[faultOf(error)]);
      }
    },
    remove: async (file) => (await database()).delete('audio', [id, file]),
  };
}
