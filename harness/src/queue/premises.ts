// What a worker learned from its own machine. Its outcome counts only if the coordinator's machine
// would have said the same.
import { hashIfReachable, hashOfAll } from '../store/files.ts';
import { type Circumstances, fontEntries, hashOfVariable } from '../store/sources.ts';

/** By absolute path, and by name. */
export type Premises = Circumstances;

/** Times differ between machines that have the same fonts. A font that is used is hashed as a file. */
function hashOfListing(folder: string): string {
  return hashOfAll(
    fontEntries(folder).map(({ name, stats }) => `${name} ${stats.isFile() ? stats.size : '/'}`),
  );
}

export function premisesOf(asked: Record<keyof Premises, readonly string[]>): Premises {
  const table = (
    names: readonly string[],
    hash: (name: string) => string | null,
  ): Premises['files'] => Object.fromEntries(names.map((name) => [name, hash(name)]));
  return {
    files: table(asked.files, hashIfReachable),
    fontFolders: table(asked.fontFolders, hashOfListing),
    variables: table(asked.variables, hashOfVariable),
  };
}

export function holdHere(premises: Premises): boolean {
  const own = premisesOf({
    files: Object.keys(premises.files),
    fontFolders: Object.keys(premises.fontFolders),
    variables: Object.keys(premises.variables),
  });
  return JSON.stringify(own) === JSON.stringify(premises);
}
