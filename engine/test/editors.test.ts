// The set-ups of editors/, in the real editors.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KEYWORD_NAMES } from '../src/syntax/index.ts';
import { Desk, ROOT, VERSION_LINE, commandPath, need } from './desk.ts';
import { eventually } from './lsp-client.ts';

const SCORE = `${VERSION_LINE}tune = { e1 }
#(define rest '(% a)) #(list ; in Scheme }
)
\\score {
<< { \\tune
%{ 𝄞é { %}\tc2 | d1
} >>
}
`;

const read = (path) => readFileSync(`${ROOT}editors/${path}`, 'utf8');
const script = (name) => `${ROOT}engine/test/editors/${name}`;

function start(program, args) {
  const desk = new Desk({ 'a.ly': SCORE });
  const env = {
    NODE: process.execPath,
    BURIN: commandPath('burin'),
    PLUGIN: `${ROOT}editors/vim`,
    HOME: desk.folder,
    LC_ALL: 'C.UTF-8',
  };
  return { desk, call: desk.run(program, args, { env, input: '' }) };
}

/** Does what the page does: waits for the cursor to reach `c1`, and clicks on `d1`. */
async function playBrowser(desk, call) {
  const ended = call.then(({ all }) => Promise.reject(new Error(`the editor ended: ${all}`)));
  const found = eventually(() => /^http\S+\/$/m.exec(desk.read('address'))[0]);
  const address = await Promise.race([found, ended]);
  let events = '';
  for await (const chunk of (await fetch(`${address}events`)).body) {
    events += Buffer.from(chunk);
    if (/"link":"[^"]+:7:15:\d+","pages"/.test(events)) break;
  }
  const link = /"link":"([^"]+):7:15:\d+","pages"/.exec(events)[1] + ':7:20:22';
  const headers = { origin: new URL(address).origin };
  await fetch(`${address}reveal?${new URLSearchParams({ link })}`, { method: 'POST', headers });
}

const WITHOUT_SERVER = { indent: 4, jump: '| d1' };
const WITH_SERVER = { ...WITHOUT_SERVER, marked: ['|'], reindent: 4, definition: 'tune = { e1 }' };

test('Emacs colours, indents, compiles, jumps to an error, and works with the server', async (context) => {
  const emacs = need(context, 'emacs');
  const probe = await new Desk().run(emacs, [
    '--batch',
    '--eval',
    "(progn (package-initialize) (require 'eglot))",
  ]);
  if (probe.failed) context.skip('it needs Eglot, which is not installed');
  const args = [
    '--batch',
    '-f',
    'package-initialize',
    '-L',
    `${ROOT}editors/emacs`,
    '-l',
    script('emacs.el'),
  ];
  const { desk, call } = start(emacs, args);
  await playBrowser(desk, call);
  const { stdout, all, exitCode } = await call;
  expect(exitCode, all).toBe(0);
  const faces = ['keyword', 'function-name', 'comment', 'comment', 'string'];
  expect(JSON.parse(stdout)).toEqual({
    ...WITH_SERVER,
    colours: [...faces.map((name) => `font-lock-${name}-face`), null],
    completion: '\\transposition',
  });
});

const GROUPS = ['Keyword', 'Command', 'Comment', 'SchemeComment', 'String'];
const colours = [...GROUPS.map((name) => `lilypond${name}`), ''];
const VIM_FLAGS = ['-n', '-u', 'NONE', '-i', 'NONE', '-S', script('vim.vim')];

test('Vim colours, indents, compiles and jumps to an error', async (context) => {
  const flags = ['-N', '-es', '--cmd', 'set encoding=utf-8', ...VIM_FLAGS, '-c', 'qall!'];
  const { desk, call } = start(need(context, 'vim'), flags);
  await call;
  expect(JSON.parse(desk.read('seen.json'))).toEqual({ ...WITHOUT_SERVER, colours });
});

test('Neovim does the same, and works with the server', async (context) => {
  const flags = ['--headless', ...VIM_FLAGS, '-S', script('neovim.lua'), '-c', 'qall!'];
  const { desk, call } = start(need(context, 'nvim'), flags);
  await playBrowser(desk, call);
  const { all } = await call;
  expect(JSON.parse(desk.read('seen.json')), all).toEqual({ ...WITH_SERVER, colours });
});

test("VS Code's problem matcher reads the command's messages", async () => {
  const [{ pattern }] = JSON.parse(read('vscode/package.json')).contributes.problemMatchers;
  const desk = new Desk({ 'a.ly': `${VERSION_LINE}{ c2 | \\nonsense }` });
  const { stderr } = await desk.burin(desk.path('a.ly'));
  const found = [...stderr.matchAll(new RegExp(pattern.regexp, 'gm'))].map((match) =>
    ['file', 'line', 'column', 'severity'].map((field) => match[pattern[field]]),
  );
  expect(found).toEqual([
    [desk.path('a.ly'), '2', '8', 'error'],
    [desk.path('a.ly'), '2', '6', 'warning'],
  ]);
});

test.each(['emacs/burin-mode.el', 'vim/syntax/lilypond.vim', 'vscode/lilypond.tmLanguage.json'])(
  '%s has the keywords of the grammar',
  (path) => {
    const listed = /accepts[^]*?version\W+with\b/.exec(read(path))[0].match(/[a-z]+/g);
    expect(listed.map((name) => `\\${name}`)).toEqual([...KEYWORD_NAMES].sort());
  },
);
