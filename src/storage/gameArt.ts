import { getAttachment, putAttachment } from './catalogue';

const ATTACHMENT = 'gameArt';

/** The pictures that were copied out of a project's game, by `res://` path. */
export type Art = ReadonlyMap<string, Blob>;

export const storeArt = (projectId: string, art: Art): Promise<void> =>
  putAttachment(projectId, ATTACHMENT, art);

export const storedArt = (projectId: string): Promise<Art | undefined> =>
  getAttachment<Art>(projectId, ATTACHMENT).catch(() => undefined);
