// What git knows of a folder. Outside a repository, or without git, every answer is undefined.
import { spawnSync } from 'node:child_process';

export interface Checkout {
  commit?: string;
  branch?: string;
}

export function gitBytes(folder: string, args: string[], input?: string): Buffer | undefined {
  const { status, stdout } = spawnSync('git', ['--literal-pathspecs', ...args], {
    cwd: folder,
    input,
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}

export function gitText(folder: string, ...args: string[]): string | undefined {
  return gitBytes(folder, args)?.toString().trimEnd() || undefined;
}

/** That of the first of the folders that is in a repository. */
export function checkoutOf(...folders: string[]): Checkout {
  for (const folder of folders) {
    const commit = gitText(folder, 'rev-parse', '--verify', '--quiet', 'HEAD');
    if (!commit) continue;
    // A CI server checks a commit out with no branch, and names that in a variable.
    const { GITHUB_HEAD_REF, GITHUB_REF_NAME, CI_COMMIT_REF_NAME } = process.env;
    const named = GITHUB_HEAD_REF || GITHUB_REF_NAME || CI_COMMIT_REF_NAME || undefined;
    return {
      commit,
      branch: gitText(folder, 'symbolic-ref', '--short', '--quiet', 'HEAD') ?? named,
    };
  }
  return {};
}
