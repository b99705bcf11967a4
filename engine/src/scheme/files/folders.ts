import type { Compilation, FileStatus } from '../../base/index.ts';
import { SchemeError } from '../errors.ts';
import { list, toArray } from '../lists.ts';
import { machineOf } from '../machine.ts';
import { type Definition, define } from '../module.ts';
import { alias, optional, orFalse, predicate, primitive } from '../primitive.ts';
import { T, instanceType, listType } from '../type.ts';
import { END_OF_FILE, type Procedure, type Scm, sym } from '../values.ts';
import { isAbsolute } from './paths.ts';

const NO_SUCH_FILE = 2;
const ACCESS_MODES = { F_OK: 0, X_OK: 1, W_OK: 2, R_OK: 4 };

class Status {
  readonly name = 'stat';

  constructor(readonly file: FileStatus) {}
}

class FolderStream {
  readonly name = 'directory stream';
  at = 0;

  constructor(readonly names: readonly string[]) {}
}

const STATUS = instanceType('stat?', 'result of stat', Status);
const STREAM = instanceType('directory-stream?', 'directory stream', FolderStream);
const NAMES = listType(T.string, 'list?', 'list of strings');

export function noSuchFile(procedure: string, path: string): SchemeError {
  const problem = 'No such file or directory';
  const error = new SchemeError('system-error', `In procedure ${procedure}: ${problem}: "${path}"`);
  error.thrown = [procedure, '~A: ~S', list(problem, path), list(NO_SUCH_FILE)];
  return error;
}

function statusOf(cx: Compilation, path: string, mustExist: Scm): Status | undefined {
  const file = cx.host.fileStatus?.(path);
  if (!file && mustExist !== false) throw noSuchFile('stat', path);
  return file && new Status(file);
}

/** The names come in order, whatever the file system's own, so that a result can be repeated. */
function entriesOf(cx: Compilation, folder: string): string[] | undefined {
  const names = cx.host.listFolder?.(folder);
  machineOf(cx).allocate(names?.length ?? 0);
  return names && ['.', '..', ...names];
}

function scan(
  cx: Compilation,
  folder: string,
  wanted?: Procedure,
  isBefore?: Procedure,
): string[] | undefined {
  const names = entriesOf(cx, folder)?.filter((name) => wanted?.apply(cx, [name]) !== false);
  if (!isBefore) return names;
  return names?.sort((a, b) => (isBefore.apply(cx, [a, b]) === false ? 1 : -1));
}

/** A file counts if an include would find it, as `open-input-file` then does. */
function exists(cx: Compilation, path: string): boolean {
  const { host } = cx;
  if (host.mayRead?.(path) !== false && host.fileStatus?.(path)) return true;
  return host.readFile(path, machineOf(cx).site?.file.name) !== undefined;
}

/** Shows `visit` a path and all below it, until it answers anything but true. */
function walk(cx: Compilation, seen: Set<string>, path: string, visit: Procedure): Scm {
  const status = statusOf(cx, path, false);
  const isFolder = status?.file.isFolder === true;
  // A link may lead back to a folder above it.
  if (status && isFolder && seen.size === seen.add(status.file.path).size) return true;
  const kind = isFolder ? 'directory' : status ? 'regular' : 'invalid-stat';
  let answer = visit.apply(cx, [path, status ?? false, sym(kind)]);
  for (const name of (isFolder && cx.host.listFolder?.(path)) || []) {
    if (answer === true) answer = walk(cx, seen, `${path}/${name}`, visit);
  }
  return answer;
}

function searchPath(
  cx: Compilation,
  folders: readonly string[],
  name: string,
  endings: readonly string[],
): string | undefined {
  const stems = isAbsolute(name) ? [name] : folders.map((folder) => `${folder}/${name}`);
  return stems
    .flatMap((stem) => endings.map((ending) => stem + ending))
    .find(
      (path) => cx.host.mayRead?.(path) !== false && cx.host.fileStatus?.(path)?.isFolder === false,
    );
}

/** The time of a change is not part of a file's content, so to ask is like asking the clock. */
function changedAt(cx: Compilation, { file }: Status): number {
  cx.host.now();
  return Math.floor(file.changedAt / 1000);
}

export const FOLDER_PROCEDURES: readonly Definition[] = [
  primitive('file-exists?', [T.string], T.boolean, exists),
  primitive('stat', [T.string, optional(T.any, true)], orFalse(STATUS), statusOf),
  alias('lstat', 'stat'),
  primitive('stat:type', [STATUS], T.symbol, (_cx, { file }) =>
    file.isFolder ? 'directory' : 'regular',
  ),
  primitive('stat:size', [STATUS], T.number, (_cx, { file }) => file.size),
  primitive('stat:mtime', [STATUS], T.number, changedAt),
  alias('stat:ctime', 'stat:mtime'),
  primitive(
    'file-is-directory?',
    [T.string],
    T.boolean,
    (cx, path) => statusOf(cx, path, true)?.file.isFolder === true,
  ),
  primitive('canonicalize-path', [T.string], T.string, (cx, path) => {
    const { file } = statusOf(cx, path, true) as Status;
    return file.path;
  }),
  ...Object.entries(ACCESS_MODES).map(([name, bit]) => define(name, () => bit)),
  primitive('access?', [T.string, T.integer], T.boolean, (cx, path, mode) => {
    const isRefused =
      (mode & ACCESS_MODES.W_OK) !== 0 && (!cx.host.sideFiles || cx.host.sideFiles.isTransient);
    return !isRefused && exists(cx, path);
  }),
  primitive('ftw', [T.string, T.procedure], T.any, (cx, path, visit) =>
    walk(cx, new Set(), path, visit),
  ),
  primitive('search-path', [NAMES, T.string, optional(NAMES, [''])], orFalse(T.string), searchPath),
  define('ENOENT', () => NO_SUCH_FILE),
  primitive(
    'system-error-errno',
    [T.array],
    T.any,
    (_cx, thrown) => toArray(thrown[4])[0] ?? false,
  ),
  primitive('opendir', [T.string], STREAM, (cx, folder) => {
    const names = entriesOf(cx, folder);
    if (!names) throw noSuchFile('opendir', folder);
    return new FolderStream(names);
  }),
  predicate(STREAM),
  primitive('readdir', [STREAM], T.any, (_cx, stream) => stream.names[stream.at++] ?? END_OF_FILE),
  primitive('rewinddir', [STREAM], T.void, (_cx, stream) => {
    stream.at = 0;
  }),
  primitive('closedir', [STREAM], T.void, (_cx, stream) => {
    stream.at = stream.names.length;
  }),
  primitive(
    'scandir',
    [T.string, optional(T.procedure), optional(T.procedure)],
    orFalse(NAMES),
    scan,
  ),
];
