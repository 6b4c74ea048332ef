import { notify } from './toasts';

/** A name that every system takes for a file. */
export function fileNameOf(name: string): string {
  return (
    name
      .replace(/[^\p{L}\p{M}\p{N} _()-]+/gu, ' ')
      .trim()
      .slice(0, 80) || 'Untitled'
  );
}

export function download(fileName: string, content: string | Uint8Array | Blob): void {
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** Gives no files when the writer cancels. */
export function pickFiles(
  options: { accept?: string; multiple?: boolean; webkitdirectory?: boolean } = {},
): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true }, options);
  document.body.append(input);
  return new Promise<File[]>((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  }).finally(() => input.remove());
}

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify('Copied.', { tone: 'success' });
  } catch {
    notify('The browser did not allow copying. Select the text and copy it yourself.', { tone: 'danger' });
  }
}
