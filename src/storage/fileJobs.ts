import { jsonText } from '../formats/json';
import { checkFileSize } from '../formats/limits';
import { readProjectFile, writeProjectFile } from '../formats/projectFile';
import { isConflicted, readConflictedFile } from '../formats/projectFile/conflicted';
import { hashText } from '../playback/hash';
import { type Conflict, type MergeChoice, mergeProjects } from '../project/merge';
import type { Project } from '../project/project';
import type { Packed } from './database';
import { applyPatch, BLANK, diffProjects, type Patch } from './records';

/** `git`: between the two sides of a file's conflict markers. Otherwise, between the open project and its file. */
export interface FileConflict extends Conflict {
  readonly git: boolean;
}

export interface FileReading {
  /** Turns the project that the worker holds into the result. */
  readonly patch: Patch;
  /** Those that the choices did not settle. */
  readonly conflicts: readonly FileConflict[];
  readonly repairs: readonly string[];
  readonly hadMarkers: boolean;
  /** What the file itself holds, and the digest of its text. */
  readonly base: Packed;
  readonly fileDigest: string;
}

const GIT = 'git\n';

const digestOf = (text: string): string => `${text.length}-${hashText(text)}-${hashText(text, 0x5bd1e995)}`;

async function textOf(file: Blob): Promise<string> {
  checkFileSize(file.size);
  return jsonText(new Uint8Array(await file.arrayBuffer()));
}

const through = (blob: Blob, transform: GenericTransformStream): Response =>
  new Response(blob.stream().pipeThrough(transform));

async function pack(project: Project): Promise<Packed & { file: Blob }> {
  const text = writeProjectFile(project);
  const file = new Blob([text], { type: 'application/json' });
  const lineCount = project.pools.values().reduce((sum, pool) => sum + pool.lines.length, 0);
  return {
    file,
    lineCount,
    digest: digestOf(text),
    data: await through(file, new CompressionStream('gzip')).blob(),
  };
}

async function unpack({ data }: Packed): Promise<Project> {
  return readProjectFile(await through(data, new DecompressionStream('gzip')).text());
}

/** The work whose cost follows a project's size. It runs in a worker, on a copy that patches keep current. */
export class FileJobs {
  private project = BLANK;

  update(patch: Patch, fromBlank: boolean): void {
    this.project = applyPatch(fromBlank ? BLANK : this.project, patch);
  }

  pack(): Promise<Packed & { file: Blob }> {
    return pack(this.project);
  }

  async unpack(packed: Packed): Promise<Patch> {
    return diffProjects(this.project, await unpack(packed));
  }

  async digest(file: Blob): Promise<string> {
    return digestOf(await textOf(file));
  }

  /**
   * Reads a project file. With `since`, merges it with the project held: that is what the file held when
   * the two were last in step, or `'never'`.
   */
  async read(
    file: Blob,
    choices: ReadonlyMap<string, MergeChoice>,
    since?: Packed | 'never',
  ): Promise<FileReading> {
    const text = await textOf(file);
    const repairs: string[] = [];
    const onRepair = (message: string): void => void repairs.push(message);
    const hadMarkers = isConflicted(text);
    const gitChoices = [...choices].filter(([key]) => key.startsWith(GIT));
    const inFile = hadMarkers
      ? readConflictedFile(
          text,
          new Map(gitChoices.map(([key, choice]) => [key.slice(GIT.length), choice])),
          onRepair,
        )
      : { project: readProjectFile(text, onRepair), conflicts: [] };
    const ancestor = since === 'never' ? BLANK : since && (await unpack(since).catch(() => BLANK));
    const merged = ancestor && mergeProjects(ancestor, this.project, inFile.project, choices);

    const isOpen = ({ key }: Conflict): boolean => !choices.has(key);
    const ofGit = inFile.conflicts
      .map((each) => ({ ...each, key: GIT + each.key, git: true }))
      .filter(isOpen);
    const ofFile = (merged?.conflicts ?? []).map((each) => ({ ...each, git: false })).filter(isOpen);
    const { digest, data, lineCount } = await pack(inFile.project);
    return {
      patch: diffProjects(this.project, (merged ?? inFile).project),
      // Git's come first, since their answers decide what the file says.
      conflicts: ofGit.length > 0 ? ofGit : ofFile,
      repairs,
      hadMarkers,
      base: { digest, data, lineCount },
      fileDigest: digestOf(text),
    };
  }
}
