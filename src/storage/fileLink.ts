import { getAttachment, listProjects, putAttachment } from './catalogue';
import type { Packed } from './database';

/** The file that a project saves itself to. */
export interface FileLink {
  /** The file, or the folder that holds it. */
  readonly handle: FileSystemFileHandle | FileSystemDirectoryHandle;
  readonly name: string;
  /** What the file held when it was last in step with the project. Absent until then. */
  readonly base?: Packed;
  /** The digest of the file's text at that time. */
  readonly fileDigest?: string;
  /** The file has git's markers in it still, although `base` has settled them. */
  readonly hasMarkers?: boolean;
  /** What was about to be written, in case the page closed before it could note that it had been. */
  readonly writing?: Packed;
}

/** `link` is absent once the project is unlinked. Of two copies, the higher generation is the true one. */
export interface LinkRecord {
  readonly generation: number;
  readonly link?: FileLink;
}

const ATTACHMENT = 'file';

export async function loadLink(id: string): Promise<LinkRecord | undefined> {
  const record = await getAttachment<LinkRecord>(id, ATTACHMENT).catch(() => undefined);
  return typeof record?.generation === 'number' ? record : undefined;
}

export function storeLink(id: string, record: LinkRecord): Promise<void> {
  return putAttachment(id, ATTACHMENT, record);
}

export async function fileOfLink({ handle, name, base }: FileLink): Promise<FileSystemFileHandle> {
  // A file that was there once is not made again unasked: it may have been moved, or be on another branch.
  return handle.kind === 'file' ? handle : handle.getFileHandle(name, { create: !base });
}

/** The id of the project that saves itself to this file. */
export async function projectLinkedTo(file: FileSystemFileHandle): Promise<string | undefined> {
  for (const { id, deletedAt } of await listProjects().catch(() => [])) {
    const link = deletedAt === undefined ? (await loadLink(id))?.link : undefined;
    if (link?.name !== file.name) continue;
    const isSame =
      link.handle.kind === 'file'
        ? link.handle.isSameEntry(file)
        : link.handle.resolve(file).then((path) => path?.length === 1);
    if (await isSame.catch(() => false)) return id;
  }
  return undefined;
}

type Asker = (options: { mode: 'readwrite' }) => Promise<PermissionState>;
type Guarded = FileSystemHandle & { queryPermission?: Asker; requestPermission?: Asker };

export async function mayWrite(handle: Guarded): Promise<boolean> {
  return ((await handle.queryPermission?.({ mode: 'readwrite' })) ?? 'granted') === 'granted';
}

/** The browser asks the writer only in answer to a click or a key. */
export async function askToWrite(handle: Guarded): Promise<void> {
  await handle.requestPermission?.({ mode: 'readwrite' }).catch(() => {});
}
