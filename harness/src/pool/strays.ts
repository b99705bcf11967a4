// A thread that is stopped cannot end the programs that it started, so it notes them for the pool.
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { listByEnding } from '../store/files.ts';

const NOTE = '.running';

/** Gives what to call when the program has ended. */
export function noteStray(scratch: string, pid: number): () => void {
  const note = join(scratch, `${pid}${NOTE}`);
  writeFileSync(note, '');
  return () => rmSync(note, { force: true });
}

/** Ends the programs noted in or below the folder; on Windows, with those that they started. */
export function endStrays(scratch: string): void {
  for (const note of listByEnding(scratch, NOTE)) {
    const pid = basename(note, NOTE);
    if (!/^[1-9]\d*$/.test(pid)) continue;
    if (process.platform === 'win32')
      spawnSync('taskkill', ['/pid', pid, '/t', '/f'], { windowsHide: true });
    try {
      process.kill(Number(pid), 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }
}
