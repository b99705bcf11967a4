import type { Compilation, SourceFile } from '../../base/index.ts';
import { LANGUAGE_VERSION, compareVersions, parseVersion } from '../version.ts';

/** Names a file whose syntax is older than the parser's. */
export function upgraded(cx: Compilation, file: SourceFile, _includer?: SourceFile): SourceFile {
  const version = parseVersion(/\\version\s*"([^"]*)"/.exec(file.text)?.[1] ?? '');
  if (version && compareVersions(version, [LANGUAGE_VERSION[0], 18, 0]) < 0) {
    cx.diagnostics.unsupported(`the syntax of version ${version.join('.')}`);
  }
  return file;
}
