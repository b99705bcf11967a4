import type { Compilation } from '../../base/index.ts';
import { type Definition, define } from '../module.ts';
import { alias, optional, primitive } from '../primitive.ts';
import { T } from '../type.ts';
import { Char, sym } from '../values.ts';

export function isAbsolute(path: string): boolean {
  return /^([a-z]:)?[/\\]/i.test(path);
}

function withoutFinalSlashes(path: string): string {
  return path.replace(/(?<=[^/])\/+$/, '');
}

export function folderOf(path: string): string {
  const whole = withoutFinalSlashes(path);
  return whole.includes('/') ? whole.replace(/\/+[^/]*$/, '') || '/' : '.';
}

/** In safe mode a score does not learn where it is kept. */
function workingFolder({ host }: Compilation): string {
  return host.isSafe ? '.' : (host.absolutePath?.('.') ?? '.');
}

export const PATH_PROCEDURES: readonly Definition[] = [
  primitive('basename', [T.string, optional(T.string, '')], T.string, (_cx, path, ending) => {
    const name = withoutFinalSlashes(path).replace(/^.*\/(?=.)/, '');
    return ending && name.endsWith(ending) ? name.slice(0, -ending.length) : name;
  }),
  primitive('dirname', [T.string], T.string, (_cx, path) => folderOf(path)),
  primitive('absolute-file-name?', [T.string], T.boolean, (_cx, path) => isAbsolute(path)),
  primitive('in-vicinity', [T.string, T.string], T.string, (_cx, folder, name) =>
    folder === '' || folder.endsWith('/') ? folder + name : `${folder}/${name}`,
  ),
  define('file-name-separator-string', () => '/'),
  primitive(
    'file-name-separator?',
    [T.any],
    T.boolean,
    (_cx, sign) => sign instanceof Char && String.fromCodePoint(sign.code) === '/',
  ),
  primitive('getcwd', [], T.string, workingFolder),
  alias('ly-getcwd', 'getcwd'),
  // Files ask this to learn how paths are written, and Burin takes `/` on every system.
  define('PLATFORM', () => sym('linux')),
];
