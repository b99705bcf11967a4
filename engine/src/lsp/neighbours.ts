import { type Dirent, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isInside } from '../node/file-host.ts';

/** An editor's folder may be a whole home. */
const MAX_FOLDERS = 500;
const MAX_FILES = 2000;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/**
 * The LilyPond files that might include one, the nearest first: those of the editor's folder that
 * holds it, or else those beside it and one folder up.
 */
export function filesNear(
  path: string,
  editorFolders: readonly string[],
): { paths: string[]; isComplete: boolean } {
  const root = editorFolders.find((folder) => isInside(folder, path));
  const folders = new Set([dirname(path)]);
  for (let at = dirname(path); root && isInside(root, at); at = dirname(at)) {
    folders.add(at);
    if (at === dirname(at)) break;
  }
  if (folders.size === 1) folders.add(dirname(dirname(path)));
  const paths: string[] = [];
  let count = 0;
  for (const folder of folders) {
    if (++count > MAX_FOLDERS || paths.length >= MAX_FILES) return { paths, isComplete: false };
    const descends = root !== undefined && isInside(root, folder);
    for (const entry of entriesOf(folder)) {
      const inner = join(folder, entry.name);
      if (/^\.|^node_modules$/.test(entry.name)) continue;
      if (entry.isFile() && /\.(i?ly|lyi)$/.test(entry.name)) paths.push(inner);
      else if (entry.isDirectory() && descends) folders.add(inner);
    }
  }
  return { paths, isComplete: true };
}
