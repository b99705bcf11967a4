import { basename, resolve } from 'node:path';
import { isFile } from '../node/file-host.ts';
import { builtIn } from '../node/built-ins.ts';
import { UsageError } from './flags.ts';

/** How editors are told of a place, by the names of their commands. */
const PLACE_ARGUMENTS: readonly (readonly [RegExp, string])[] = [
  [/^(code|codium|cursor)$/u, '--goto %(file)s:%(line)s:%(column)s'],
  [/^(subl|zed|hx|micro|atom)$/u, '%(file)s:%(line)s:%(column)s'],
  [/^emacs(client)?$/u, '+%(line)s:%(column)s %(file)s'],
  [/^(gedit|pluma)$/u, '%(file)s +%(line)s:%(column)s'],
  [/^(kate|geany|frescobaldi)$/u, '--line %(line)s --column %(column)s %(file)s'],
  [/^[gmn]?vim$/u, '+%(line)s +norm%(column)s| %(file)s'],
  [/^nano$/u, '+%(line)s,%(column)s %(file)s'],
];
const USUAL_ARGUMENTS = '+%(line)s %(file)s';

function readLink(link: string): Record<string, string> {
  const match = /^textedit:\/\/(.+):(\d+):(\d+):(\d+)$/u.exec(link);
  if (!match) throw new UsageError(`not a textedit:// link: \`${link}'`);
  const [, path, line, char, column] = match;
  const decoded = path.replace(/(%[\da-f]{2})+/giu, (bytes) =>
    Buffer.from(bytes.replace(/%/gu, ''), 'hex').toString(),
  );
  const file = resolve(decoded);
  if (!isFile(file)) throw new UsageError(`cannot find file: \`${file}'`);
  return { file, line, char, column };
}

/** Opens a point-and-click link. No shell is used, as the link may come from anyone's PDF. */
export function openLink(link: string, environment: NodeJS.ProcessEnv): number {
  const place = readLink(link);
  const editor =
    environment.LYEDITOR || environment.XEDITOR || environment.VISUAL || environment.EDITOR;
  const words = [...(editor ?? '').matchAll(/"([^"]*)"|'([^']*)'|(\S+)/gu)].map(
    (m) => m[1] ?? m[2] ?? m[3],
  );
  if (words.length === 0) throw new UsageError('name your editor in LYEDITOR or EDITOR');
  if (!editor?.includes('%(file)s')) {
    const known = PLACE_ARGUMENTS.find(([names]) => names.test(basename(words[0], '.exe')));
    words.push(...(known?.[1] ?? USUAL_ARGUMENTS).split(' '));
  }
  const [command, ...args] = words.map((word) =>
    word.replace(/%\((file|line|char|column)\)s/gu, (_, name: string) => place[name]),
  );
  const { error, status } = builtIn('node:child_process').spawnSync(command, args, {
    stdio: 'inherit',
  });
  if (error) throw new UsageError(`cannot start the editor \`${command}'`);
  return status ?? 1;
}
