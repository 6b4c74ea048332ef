import { type Drop, inOrder } from '../state/features/registry';
import { notify, notifyError } from '../ui/toasts';

type ItemWithHandle = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** A drop that some element has already taken, by preventing its default, is left alone. */
export function listenForDrops(): void {
  const mark = (dragging: boolean): void => void document.body.classList.toggle('dragging-files', dragging);
  window.addEventListener('dragover', (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    mark(true);
  });
  window.addEventListener('dragleave', (event) => mark(event.relatedTarget !== null && carriesFiles(event)));
  window.addEventListener('drop', () => mark(false), { capture: true });
  window.addEventListener('drop', (event) => {
    if (!event.dataTransfer || !carriesFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    const items: ItemWithHandle[] = [...event.dataTransfer.items].filter((item) => item.kind === 'file');
    offer({
      files: [...event.dataTransfer.files],
      entries: items.flatMap((item) => item.webkitGetAsEntry() ?? []),
      handles: items.flatMap((item) => item.getAsFileSystemHandle?.().catch(() => null) ?? []),
      event,
    }).catch(notifyError);
  });
}

async function offer(drop: Drop): Promise<void> {
  for (const handler of inOrder((feature) => feature.drops)) if (await handler.take(drop)) return;
  notify(`Linepool cannot open “${drop.files[0]?.name ?? 'that'}”.`, { tone: 'danger' });
}
