interface Pickers {
  showOpenFilePicker(options: object): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker(options: object): Promise<FileSystemFileHandle>;
  showDirectoryPicker(options: object): Promise<FileSystemDirectoryHandle>;
}

const pickers = window as unknown as Pickers;
const types = [{ description: 'Linepool project', accept: { 'application/json': ['.json'] } }];
const typesToOpen = [{ ...types[0], accept: { 'application/json': ['.json'], 'application/zip': ['.zip'] } }];

/** The browser lets a page keep writing to a file. */
export const canLink = (): boolean => typeof pickers.showSaveFilePicker === 'function';

function unlessCancelled(error: unknown): undefined {
  if (error instanceof DOMException && error.name === 'AbortError') return undefined;
  throw error;
}

export async function pickFileToOpen(): Promise<FileSystemFileHandle | undefined> {
  return (await pickers.showOpenFilePicker({ types: typesToOpen }).catch(unlessCancelled))?.[0];
}

export function pickFileToSave(suggestedName: string): Promise<FileSystemFileHandle | undefined> {
  return pickers.showSaveFilePicker({ types, suggestedName }).catch(unlessCancelled);
}

export function pickFolder(): Promise<FileSystemDirectoryHandle | undefined> {
  return pickers.showDirectoryPicker({ mode: 'readwrite' }).catch(unlessCancelled);
}
