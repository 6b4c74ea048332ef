import { spawnSync } from 'node:child_process';
import type { GitVersions } from '../formats/folder';
import { FOLDER_LIMITS } from '../formats/folderLimits';

/** The versions of a file that git is merging. Undefined without git, or outside a merge. */
export function gitVersions(directory: string, name: string): GitVersions | undefined {
  const [base, ours, theirs] = [1, 2, 3].map((stage) => {
    // Git is to start no program and ask no server, whatever the repository's settings say.
    const args = ['-c', 'core.fsmonitor=false', 'cat-file', 'blob', `:${stage}:./${name}`];
    const { status, stdout } = spawnSync('git', args, {
      cwd: directory,
      env: { ...process.env, GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' },
      encoding: 'utf8',
      maxBuffer: FOLDER_LIMITS.fileBytes,
    });
    return status === 0 ? stdout : undefined;
  });
  return ours === undefined || theirs === undefined ? undefined : { base, ours, theirs };
}
