import { FileHost } from '../node/file-host.ts';
import { SchemeSandbox } from '../sandbox.ts';
import { builtIn } from '../node/built-ins.ts';
import { STANDARD_OUTPUT, say } from './log.ts';

const QUIT = /^\s*(,q(uit)?|\((quit|exit)\))\s*$/;

/** `burin scheme-sandbox`: evaluates what is typed, until `(quit)` or the end of the input. */
export async function runSchemeSandbox(): Promise<void> {
  const host = new FileHost({});
  const sandbox = new SchemeSandbox(host);
  const { stdin, stdout } = process;
  const lines = builtIn('node:readline').createInterface({
    input: stdin,
    output: stdin.isTTY ? stdout : undefined,
  });
  const prompt = (): void => {
    lines.setPrompt(sandbox.isWaiting ? '... ' : 'scheme> ');
    if (stdin.isTTY) lines.prompt();
  };
  prompt();
  for await (const line of lines) {
    if (QUIT.test(line)) break;
    sandbox.feed(line);
    say(STANDARD_OUTPUT, host.printed.replace(/[^\n]$/, '$&\n'));
    host.printed = '';
    prompt();
  }
  lines.close();
  if (sandbox.isWaiting) say(STANDARD_OUTPUT, 'error: the input ends inside an expression\n');
}
