// How GNU LilyPond is started for a batch.
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Includes, scanIncludes } from '../corpus/includes.ts';
import { SETTINGS_FOLDER } from '../installation.ts';
import type { Batch, Engine, Setup } from './adapter.ts';
import { type Child, startTethered } from './child.ts';
import { lilypondEnvironment, requireLilyPond } from './lilypond-installation.ts';

/** Found on the search path: LilyPond reads an option's value as Scheme, so cannot take any path. */
const SETTINGS = 'burin-farm-settings.ily';
const SETTINGS_FOR_COMPARING = ['no-tagline.ily', 'signature.ily'];
/** The batch's first file, which is the farm's own. */
const OVERTURE = 'burin-farm-overture.ly';
/** Engraving this loads the fonts and starts Ghostscript once, for all the processes to come. */
const WARM_UP = `{ \\time 3/4 c'8( d')\\p e'2^"a" }`;

export function includesOf(file: string, { settings, includePaths }: Setup): Includes {
  return scanIncludes(settings ? [file, settings] : [file], includePaths);
}

/** A file that reads others needs its folder on the search path, which a whole batch shares. */
function searchedFolder(file: string, setup: Setup): string {
  const { included, untraceable } = includesOf(file, setup);
  return included.length > 0 || untraceable ? dirname(file) : '';
}

/** Where a process cannot be forked, only a batch of one keeps a file to itself. */
export function batchKey(file: string, setup: Setup): string {
  return process.platform === 'win32' ? file : searchedFolder(file, setup);
}

/** LilyPond takes one settings file. It is empty until the overture puts the cases' in its place. */
function writeFiles({ files, setup, scratch }: Batch): void {
  const own = (names: string[]): string[] => names.map((name) => join(SETTINGS_FOLDER, name));
  const including = (paths: string[]): string =>
    paths.map((path) => `\\include ${JSON.stringify(path)}\n`).join('');
  // One Ghostscript serves pictures only: a PDF's numbering depends on what it did before.
  const first = own(['own-process.ily', ...(setup.formats ? [] : ['one-ghostscript.ily'])]);
  const each = own(setup.formats ? ['titles.ily'] : SETTINGS_FOR_COMPARING).concat(
    setup.settings ?? [],
  );
  const music = files.length > 1 ? WARM_UP : '';
  writeFileSync(join(scratch, OVERTURE), `\\version "2.24.0"\n${including(first)}${music}\n`);
  writeFileSync(join(scratch, SETTINGS), '');
  writeFileSync(join(scratch, `${SETTINGS}.next`), including(each));
}

/** A string is given as the version wants it, whether or not the user has put it in quotes. */
export function optionFlag(
  name: string,
  value: string | number | boolean,
  { quotedOptions }: Pick<Engine, 'quotedOptions'>,
): string {
  if (typeof value === 'boolean') return value ? `-d${name}` : `-dno-${name}`;
  if (typeof value === 'number') return `-d${name}=${value}`;
  const bare = /^"(.*)"$/s.exec(value)?.[1];
  if (!quotedOptions) return `-d${name}=${bare ?? value}`;
  const isText = quotedOptions.includes(name) || /^[^('#].*\s/s.test(value);
  return `-d${name}=${isText && bare === undefined ? JSON.stringify(value) : value}`;
}

export function start(batch: Batch, formatFlags: string[]): Child {
  const { files, setup, engine, scratch } = batch;
  const program = requireLilyPond(engine.target);
  writeFiles(batch);
  const folders = [searchedFolder(files[0], setup), ...setup.includePaths, scratch].filter(Boolean);
  const options = { 'point-and-click': false, ...setup.options, resolution: setup.resolution };
  const flags = [
    ...formatFlags,
    ...folders.map((folder) => `--include=${folder}`),
    ...Object.entries(options)
      .filter(([name]) => name !== 'music-font')
      .map(([name, value]) => optionFlag(name, value, engine)),
    `-dinclude-settings=${SETTINGS}`,
  ];
  const env = {
    ...lilypondEnvironment(program),
    LILYPOND_LOGLEVEL: 'INFO',
    BURIN_FARM_SCRATCH: scratch,
    TMPDIR: scratch,
  };
  return startTethered(program, [...flags, OVERTURE, ...files], { cwd: scratch, env, scratch });
}
