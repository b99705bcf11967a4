import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Desk, ROOT, VERSION_LINE } from './desk.ts';
import { Editor, eventually } from './lsp-client.ts';

/** Scheme's own limit would end a plain loop within seconds. These steps are few, and each is slow. */
const ENDLESS = '#(let ((n (expt 7 10000))) (let loop () (* n n) (loop)))';

const problemsOf = (editor, name, expected) =>
  eventually(() => expect(editor.problems(name)).toEqual(expected));

test('diagnostics follow unsaved text across includes, in UTF-16 units, and nothing is written', async () => {
  const desk = new Desk({
    'score.ly': `${VERSION_LINE}\\include "parts/notes.ily"\n\\score { \\tune \\layout { } \\midi { } }`,
    'parts/notes.ily': 'tune = { c1 | }',
  });
  const editor = await new Editor(desk, ['-dwrite-files']).start();
  // The main file is not open: it is found, as only it plays the notes.
  editor.type('parts/notes.ily', '%\r\ntune = {\t%{𝄞é%} c2 | c2 }');
  await problemsOf(editor, 'parts/notes.ily', ['1:20-21 barcheck failed at: 1/2']);

  editor.type('parts/notes.ily', '\ufefftune = { c1 \\nonsense }');
  await problemsOf(editor, 'parts/notes.ily', [expect.stringMatching(/^0:13-22 .*nonsense/)]);
  await problemsOf(editor, 'score.ly', [expect.stringMatching(/^1:9-26 notes.ily:1: .*nonsense/)]);

  editor.type('score.ly');
  editor.close('parts/notes.ily');
  await problemsOf(editor, 'parts/notes.ily', []);
  await problemsOf(editor, 'score.ly', []);

  desk.write('parts/notes.ily', 'tune = { c4 | }');
  const changes = [{ uri: editor.uri('parts/notes.ily'), type: 2 }];
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
  await problemsOf(editor, 'parts/notes.ily', ['0:12-13 barcheck failed at: 1/4']);

  editor.type('untitled:1', `${VERSION_LINE}#(display "said")\n#(open-output-file "out.txt")`);
  await problemsOf(editor, 'untitled:1', [expect.stringMatching(/^2:.*out\.txt/)]);
  expect(editor.logged.join()).toContain('said');
  expect(readdirSync(desk.folder).sort()).toEqual(['parts', 'score.ly']);

  await editor.connection.sendRequest('shutdown');
  await editor.connection.sendNotification('exit');
  expect(await editor.exit).toBe(0);
});

test('a score that an edit does not touch is kept', async () => {
  const editor = await new Editor(new Desk()).start();
  editor.type('a.ly', `${VERSION_LINE}{ c1 }\n{ d2 | }`);
  await problemsOf(editor, 'a.ly', ['2:5-6 barcheck failed at: 1/2']);
  editor.type('a.ly', `${VERSION_LINE}\n{ c1 }\n{ d4 | }`);
  await problemsOf(editor, 'a.ly', ['3:5-6 barcheck failed at: 1/4']);
  await eventually(() => expect(editor.logged.at(-1)).toBe('Engraved a.ly; scores kept: 1'));
});

test('an endless loop blocks neither questions, nor other files, nor the next edit', async () => {
  const editor = await new Editor(new Desk(), ['-dtime-limit=100000']).start();
  const names = ['a.ly', 'b.ly', 'c.ly'];
  for (const name of names) editor.type(name, `${VERSION_LINE}${ENDLESS} \\relative`);
  expect((await editor.ask('hover', 'a.ly', 'relative')).contents.value).toContain('\\relative');
  editor.type('d.ly', `${VERSION_LINE}{ c2 | }`);
  await problemsOf(editor, 'd.ly', ['1:5-6 barcheck failed at: 1/2']);
  expect(names.map((name) => editor.problems(name))).toEqual([undefined, undefined, undefined]);
  for (const name of names.slice(1)) editor.close(name);
  editor.type('a.ly', `${VERSION_LINE}{ c4 | }`);
  await problemsOf(editor, 'a.ly', ['1:5-6 barcheck failed at: 1/4']);
});

test('the limits of safe mode hold for all that the server reads and runs', async () => {
  const desk = new Desk({ 'secret.ily': 'secret = { c }' });
  const editor = await new Editor(desk, ['-dsafe', '-dtime-limit=2']).start();
  editor.type('in/a.ly', `${VERSION_LINE}\\include "../secret.ily" \\secret`);
  await problemsOf(editor, 'in/a.ly', [expect.stringContaining('safe mode forbids')]);
  expect(await editor.ask('hover', 'in/a.ly', '\\secret')).toBeNull();
  editor.type('in/a.ly', VERSION_LINE + ENDLESS);
  await problemsOf(editor, 'in/a.ly', [expect.stringContaining('time limit of 2 s')]);
});

test('it answers about names and notes, in all the files that share them', async () => {
  const desk = new Desk({
    'notes.ily': `\\language "english"\r\n% The ![tune](x).\r\ntune = { \\transposition bf r2 %{𝄞%} fs'2 }`,
    'score.ly': `${VERSION_LINE}\\include "notes.ily"\n\\score {\n{ \\tune bf1 } %{a\nb%}\n}`,
    'parts/clarinet.ly': '\\include "../notes.ily" { \\tune }',
    'other.ly': 'tune = { } \\tune',
  });
  const editor = await new Editor(desk).start();
  editor.type('score.ly');
  editor.type('notes.ily');
  const hover = async (name, words) => (await editor.ask('hover', name, words)).contents.value;
  expect(await hover('notes.ily', "fs'")).toBe('bar 1, beat 3: written F♯4, sounds E4');
  expect(await hover('score.ly', 'bf1')).toBe('bar 2, beat 1: written B♭3, sounds A♭3');
  expect(await hover('score.ly', '\\tune')).toMatch(
    /^```lilypond\ntune = .*\n```\nThe !\\\[tune\\\]/,
  );

  const range = (line, from, to) => ({
    start: { line, character: from },
    end: { line, character: to },
  });
  const notes = editor.uri('notes.ily');
  expect(await editor.ask('definition', 'score.ly', 'tune')).toEqual({
    uri: notes,
    range: range(2, 0, 4),
  });
  expect((await editor.ask('definition', 'score.ly', 'notes.ily')).uri).toBe(notes);
  const uses = await editor.ask('references', 'notes.ily', 'tune =', {
    context: { includeDeclaration: false },
  });
  expect(uses.map(({ uri }) => uri)).toEqual(
    ['score.ly', 'parts/clarinet.ly'].map((name) => editor.uri(name)),
  );
  expect((await editor.ask('rename', 'score.ly', 'tune', { newName: 'air' })).changes).toEqual({
    [notes]: [{ range: range(2, 0, 4), newText: 'air' }],
    [editor.uri('score.ly')]: [{ range: range(3, 3, 7), newText: 'air' }],
    [editor.uri('parts/clarinet.ly')]: [{ range: range(0, 27, 31), newText: 'air' }],
  });
  await expect(editor.ask('rename', 'score.ly', 'tune', { newName: 'fs' })).rejects.toThrow(
    'means a note',
  );

  const offered = await editor.ask('completion', 'score.ly', 'ne bf');
  expect(offered.find(({ label }) => label === '\\tune').textEdit.range).toEqual(range(3, 2, 5));
  expect((await editor.ask('documentSymbol', 'score.ly')).map(({ name }) => name)).toEqual([
    '\\score',
  ]);
  const { data } = await editor.ask('semanticTokens/full', 'score.ly');
  // The pitch, its duration, and the two lines of the comment: line, start, length, type, modifiers.
  expect(data.slice(-20)).toEqual([0, 6, 2, 6, 0, 0, 2, 1, 2, 0, 0, 4, 3, 0, 0, 1, 0, 3, 0, 0]);
  const options = { tabSize: 2, insertSpaces: true };
  expect(await editor.ask('formatting', 'score.ly', '', { options })).toEqual([
    { range: range(3, 0, 0), newText: '  ' },
  ]);
});

test('engraving loads nothing of the server', () => {
  const read = (name) => readFileSync(`${ROOT}engine/dist/${name}`, 'utf8');
  for (const mark of ['vscode-languageserver', 'Gives the endings of a repeat']) {
    expect([read('commands.js').includes(mark), read('lsp.cjs').includes(mark)]).toEqual([
      false,
      true,
    ]);
  }
});
