import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Location, SourceFile } from '../base/index.ts';
import {
  LANGUAGE_VERSION,
  type Version,
  compareVersions,
  decodeText,
  parseVersion,
  upgradeRules,
  upgradeText,
  versionOf,
  withVersion,
} from '../syntax/index.ts';
import { VERSION } from '../base/index.ts';
import { writeAtomically } from './output-files.ts';

const USAGE = `Usage: burin-convert [OPTION]... FILE...
Rewrites LilyPond input of an older version in today's syntax, keeping comments and layout.
The result goes to standard output; - reads standard input.

  -e, --edit                 rewrite each file, and keep the old one as FILE~
  -b, --backup-numbered      keep it as FILE.~1~, FILE.~2~, ... instead
  -f, --from=VERSION         start from this version, whatever the file says
  -t, --to=VERSION           stop at this version (default ${LANGUAGE_VERSION.join('.')}; the newest is 2.26)
  -n, --no-version           leave the \\version statement as it is
  -d, --diff-version-update  change the \\version only if something else changes
  -s, --show-rules           list the rules, and exit
  -h, --help                 show this help
      --version              show the version of Burin
`;

const FLAGS = {
  edit: { type: 'boolean', short: 'e' },
  'backup-numbered': { type: 'boolean', short: 'b' },
  from: { type: 'string', short: 'f' },
  to: { type: 'string', short: 't' },
  'no-version': { type: 'boolean', short: 'n' },
  'diff-version-update': { type: 'boolean', short: 'd' },
  'show-rules': { type: 'boolean', short: 's' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

export interface Streams {
  print(text: string): void;
  complain(text: string): void;
}

function versionFlag(text: string | undefined): Version | undefined {
  const version = text === undefined ? undefined : parseVersion(text);
  if (text !== undefined && !version) throw new Error(`not a version: ${text}`);
  return version;
}

function listRules(from: Version | undefined, to: Version): string {
  return upgradeRules()
    .filter(
      ({ version }) =>
        compareVersions(version, from ?? [0, 0, 0]) > 0 && compareVersions(version, to) <= 0,
    )
    .map(({ version, summary }) => `${version.join('.')}: ${summary}\n`)
    .join('');
}

function backupName(path: string, isNumbered: boolean | undefined): string {
  if (!isNumbered) return `${path}~`;
  let number = 1;
  while (existsSync(`${path}.~${number}~`)) number++;
  return `${path}.~${number}~`;
}

function convertFile(name: string, flags: Flags, streams: Streams): void {
  const path = name === '-' || existsSync(name) || !existsSync(`${name}.ly`) ? name : `${name}.ly`;
  if (path !== '-' && !existsSync(path)) throw new Error(`cannot find file: \`${path}'`);
  const old = decodeText(path, readFileSync(path === '-' ? 0 : path)).text;
  const to = versionFlag(flags.to) ?? LANGUAGE_VERSION;
  const from = versionFlag(flags.from) ?? versionOf(old);
  if (!from) throw new Error(`${path} has no \\version; say which it is with --from`);
  const { text, advice } = upgradeText(old, from, to);
  for (const [message, offset] of advice) {
    streams.complain(
      `${new Location(new SourceFile(path, old), offset)}: warning: not converted: ${message}\n`,
    );
  }
  const keepsVersion =
    flags['no-version'] ||
    compareVersions(from, to) >= 0 ||
    (flags['diff-version-update'] && text === old);
  const result = keepsVersion ? text : withVersion(text, to);
  if (!flags.edit || path === '-') return streams.print(result);
  if (result === old) return;
  copyFileSync(path, backupName(path, flags['backup-numbered']));
  writeAtomically(path, result);
}

function attempt(streams: Streams, work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    streams.complain(`burin-convert: error: ${(error as Error).message}\n`);
    return false;
  }
}

/** Runs `burin-convert`. The exit status is 1 if a file failed, and 2 for a wrong call. */
export function convert(args: string[], streams: Streams): number {
  let status = 0;
  const isWellCalled = attempt(streams, () => {
    const { values: flags, positionals: files } = parseArgs({
      args,
      options: FLAGS,
      allowPositionals: true,
    });
    const [from, to = LANGUAGE_VERSION] = [flags.from, flags.to].map(versionFlag);
    if (flags.help) return streams.print(USAGE);
    if (flags.version) return streams.print(`${VERSION}\n`);
    if (flags['show-rules']) return streams.print(listRules(from, to));
    if (files.length === 0) throw new Error('no file given; try --help');
    for (const file of files)
      if (!attempt(streams, () => convertFile(file, flags, streams))) status = 1;
  });
  return isWellCalled ? status : 2;
}
