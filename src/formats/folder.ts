export interface FolderEntry {
  readonly name: string;
  readonly kind: 'file' | 'folder';
}

export interface LeftOutFile {
  readonly path: string;
  readonly reason: string;
}

/** A file's text on two branches, and before they parted. One that both added has no `base`. */
export interface GitVersions {
  readonly base: string | undefined;
  readonly ours: string;
  readonly theirs: string;
}

/**
 * Files, wherever they are: a browser folder, a zip or the disk. Paths are relative and use `/`;
 * `''` is the folder itself. No path reaches outside the folder.
 */
export interface Folder {
  readonly name: string;
  /** Empty when there is no such folder. */
  list(path: string): Promise<FolderEntry[]>;
  /** Undefined when there is no such file. */
  read(path: string): Promise<Uint8Array | undefined>;
  /** Writes the whole file or nothing, and makes the folders above it. */
  write(path: string, content: Uint8Array): Promise<void>;
  /** Removes a file or an empty folder, if it is there. */
  remove(path: string): Promise<void>;
  /** For a folder that remembers its files: the next `read` of this one asks the disk. */
  forget?(path: string): void;
  /** The files that cannot be reached, of those that `list` has come across. */
  leftOut?(): readonly LeftOutFile[];
  /** For a file that git is merging. Only a folder on the disk can ask. */
  versionsInGit?(path: string): Promise<GitVersions | undefined>;
}
