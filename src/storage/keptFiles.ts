/** A file may change again within one tick of its clock, and so keep its date. FAT's tick is two seconds. */
const SETTLED_MILLISECONDS = 3000;
const MAX_BYTES = 64_000_000;

/** The bytes of files that are read again and again. A browser is much quicker to give a file's date than its bytes. */
export class KeptFiles {
  private readonly kept = new Map<string, { readonly date: number; readonly bytes: Uint8Array }>();
  private size = 0;

  constructor(private readonly isKept: (path: string) => boolean) {}

  /** What it gives must not be changed. */
  async bytesOf(path: string, file: File): Promise<Uint8Array> {
    const known = this.kept.get(path);
    if (known?.date === file.lastModified && known.bytes.length === file.size) return known.bytes;
    const isSettled = Date.now() - file.lastModified > SETTLED_MILLISECONDS;
    const bytes = new Uint8Array(await file.arrayBuffer());
    this.forget(path);
    if (isSettled && this.isKept(path) && this.size + bytes.length <= MAX_BYTES) {
      this.kept.set(path, { date: file.lastModified, bytes });
      this.size += bytes.length;
    }
    return bytes;
  }

  private forget(path: string): void {
    this.size -= this.kept.get(path)?.bytes.length ?? 0;
    this.kept.delete(path);
  }
}
