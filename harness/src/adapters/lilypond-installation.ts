import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { execa } from 'execa';
import { FarmError } from '../errors.ts';
import { hashOf, hashOfFile, hashOfFolder, listFiles } from '../store/files.ts';
import type { Identity } from './adapter.ts';
import { startTethered } from './child.ts';

const PROBE_TIMEOUT_MS = 120_000;
/** The farm's Scheme needs the Guile and the options that came with this version. */
const OLDEST = { major: 2, minor: 24 };
/**
 * Asks for the version, the data folder, the program itself past any wrapper script, whether a bare
 * `-dpaper-size` arrived as a string, and the options that are strings.
 */
const PROBE = `(begin
  (format #t "~%identity~%~a~%~a~%~a~%" (lilypond-version) (ly:get-option 'datadir)
          (or (false-if-exception (readlink "/proc/self/exe")) "-"))
  (force-output)
  (format #t "~a~%~a~%" (string? (ly:get-option 'paper-size))
          (map car (filter (lambda (option) (string? (cdr option))) (ly:all-options))))
  (force-output)
  (primitive-exit 0))`;

function checkVersion(name: string, version: string): void {
  const [major, minor] = version.split('.').map(Number);
  if ((major - OLDEST.major || minor - OLDEST.minor) >= 0) return;
  throw new FarmError(
    `${name} is GNU LilyPond ${version}, and the farm drives ${OLDEST.major}.${OLDEST.minor} or later`,
  );
}

/** LilyPond 2.24 reads every option's value as Scheme; later ones know which are strings. */
function quotedOptionsIn(answer: string): string[] | undefined {
  const [, names] = /^#f\r?\n\((.*)\)/m.exec(answer) ?? [];
  return names?.split(' ').concat('paper-size');
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The path of a program that is given by path, or by its name on the PATH. */
export function findProgram(name: string): string | undefined {
  const folders = /[/\\]/.test(name) ? ['.'] : (process.env.PATH ?? '').split(delimiter);
  const paths = folders.map((folder) => resolve(folder, name));
  return paths.flatMap((path) => [path, `${path}.exe`]).find(isProgram);
}

export function requireLilyPond(name: string): string {
  const program = findProgram(name);
  if (program) return program;
  throw new FarmError(`cannot find the program ${name}: install GNU LilyPond, or give its path`);
}

/** Debian's build misses its own bytecode, and starts four times slower, unless told where it is. */
function debianLibraryFolder(program: string): string | undefined {
  if (process.env.LILYPOND_LIBDIR || dirname(realpathSync(program)) !== '/usr/bin')
    return undefined;
  const [bytecode] = listFiles('/usr/lib', '*/lilypond/2.*/ccache/lily/lily.go').slice(-1);
  return bytecode && resolve('/usr/lib', bytecode, '../../..');
}

/** Messages in English, file names in UTF-8, and start-up at full speed. */
export function lilypondEnvironment(program: string): Record<string, string> {
  const libraries = debianLibraryFolder(program);
  const locale = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8';
  return { LC_ALL: locale, LANGUAGE: 'C', ...(libraries && { LILYPOND_LIBDIR: libraries }) };
}

/** Ghostscript and the system's fonts shape LilyPond's pictures too. */
async function surroundings(): Promise<string[]> {
  const answers = await Promise.all([
    execa('gs', ['--version'], { reject: false }),
    execa('fc-list', ['--format', '%{file} %{fontversion}\n'], { reject: false }),
  ]);
  return answers.flatMap(({ stdout }) => (stdout ?? '').split('\n').toSorted());
}

export async function identifyLilyPond(name: string): Promise<Identity> {
  const program = requireLilyPond(name);
  const probe = startTethered(program, ['-dpaper-size=a4', '-e', PROBE], {
    env: lilypondEnvironment(program),
  });
  const timer = setTimeout(() => probe.kill(), PROBE_TIMEOUT_MS);
  const [{ stdout, stderr }, around] = await Promise.all([probe, surroundings()]);
  clearTimeout(timer);
  const [, version, home, binary] = /^identity\r?\n(.+)\r?\n(.+)\r?\n(.+)/m.exec(stdout) ?? [];
  if (version) checkVersion(name, version);
  if (!version || !existsSync(join(home, 'ly'))) {
    const said = stderr.trim().split('\n')[0];
    throw new FarmError(`${name} does not answer as GNU LilyPond does${said && `: ${said}`}`);
  }
  const code = [program, binary].map((file) => hashOfFile(file) ?? '');
  const build = hashOf(version, ...code, hashOfFolder(home, '{ly,scm,ps,fonts}/**'), ...around);
  return { name: 'GNU LilyPond', version, build, home, quotedOptions: quotedOptionsIn(stdout) };
}
