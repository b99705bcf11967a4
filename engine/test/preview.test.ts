import { request } from 'node:http';
import { connect } from 'node:net';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { Desk, VERSION_LINE, need } from './desk.ts';
import { Editor, eventually } from './lsp-client.ts';

async function openPage(context, address) {
  const browser = await chromium.launch({ executablePath: need(context, 'chromium') });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 900, height: 500 } });
  page.setDefaultTimeout(120_000);
  await page.goto(address);
  return page;
}

const startPreview = (editor, name) =>
  editor.connection.sendRequest('workspace/executeCommand', {
    command: 'burin.showPreview',
    arguments: [editor.uri(name)],
  });

const HOSTILE = `\\override NoteHead.output-attributes = #'((onmouseover . "document.title='run'"))`;

test('the page follows edits and the cursor, and a click moves the editor', async (context) => {
  const editor = await new Editor(new Desk()).start();
  const pages = `${VERSION_LINE}{ ${'c1 \\pageBreak '.repeat(5)}\n%{𝄞%} ${HOSTILE} a'1 }`;
  editor.type('a.ly', pages);
  const page = await openPage(context, await startPreview(editor, 'a.ly'));
  await page.getByRole('status').getByText('6 pages').waitFor();

  const place = editor.at('a.ly', "a'1");
  await editor.connection.sendNotification('burin/cursor', place);
  const note = page.locator('.page:nth-child(6) .current');
  await note.waitFor();
  const { x, y, width, height } = await note.boundingBox();
  expect(y > 0 && y < 500).toBe(true);
  // The middle of a whole note is a hole.
  await page.mouse.click(x + width / 2, y + height / 2);
  const selection = { start: place.position, end: place.position };
  await eventually(() =>
    expect(editor.shown).toEqual([{ uri: editor.uri('a.ly'), takeFocus: true, selection }]),
  );
  await page.locator('[onmouseover]').dispatchEvent('mouseover');
  expect(await page.title()).toBe('a.ly');

  editor.type('a.ly', `${VERSION_LINE}#(ly:error "<b>bad</b>")`);
  await page.getByRole('listitem').getByText('<b>bad</b>').waitFor();
  await page.getByRole('status').getByText('Out of date').waitFor();
  expect(await page.locator('.page').count()).toBe(6);
  editor.type('a.ly', `${VERSION_LINE}{ c }`);
  await page.getByRole('status').getByText('1 page', { exact: true }).waitFor();
});

test('an editor without a set-up opens it by a code action, and moves it by asking for highlights', async () => {
  const editor = await new Editor(new Desk()).start();
  editor.type('a.ly', `${VERSION_LINE}{ c d e }`);
  const [{ command }] = await editor.ask('codeAction', 'a.ly', '', { context: {} });
  const uri = await editor.connection.sendRequest('workspace/executeCommand', command);
  await eventually(() => expect(editor.shown).toEqual([{ uri, external: true }]));
  await editor.ask('documentHighlight', 'a.ly', ' e }');
  let events = '';
  for await (const chunk of (await fetch(`${uri}events`)).body) {
    events += Buffer.from(chunk);
    if (/"pages":\[0\]/.test(events)) break;
  }
  expect(events).toContain('a.ly:2:4:5","pages":[0]');
});

test('it answers only its own page, on loopback, and only about the score', async () => {
  const editor = await new Editor(new Desk({ 'other.ly': '{ c }' })).start();
  editor.type('a.ly', `${VERSION_LINE}{ c }`);
  const { port, pathname: home, origin } = new URL(await startPreview(editor, 'a.ly'));
  const status = (path, headers = {}, method = 'GET') =>
    new Promise((done, fail) => {
      const options = { host: '127.0.0.1', port, path, method, headers, agent: false };
      request(options, (response) => done(response.resume().statusCode))
        .on('error', fail)
        .end();
    });
  const reveal = (name, headers) => {
    const link = `${editor.uri(name).replace('file:', 'textedit:')}:1:0:1`;
    return status(`${home}reveal?${new URLSearchParams({ link })}`, headers, 'POST');
  };
  expect(await status(home)).toBe(200);
  await eventually(async () => expect(await reveal('a.ly', { origin })).toBe(204));
  expect(await status(home, { host: `example.test:${port}` })).toBe(403);
  expect(await status(`${home}events`, { origin: 'http://example.test' })).toBe(403);
  expect([await reveal('a.ly', {}), await reveal('a.ly', { origin: 'null' })]).toEqual([403, 403]);
  expect(await reveal('other.ly', { origin })).toBe(404);
  for (const path of ['/', '/guess/', `${home}../build.mjs`, `${home}a.ly`, `${home}constructor`]) {
    expect(await status(path), path).toBe(404);
  }
  // A server that listened on every address would answer on this one too.
  const elsewhere = await new Promise((done) => {
    const socket = connect(Number(port), '127.0.0.2', () => done(void socket.destroy()));
    socket.on('error', done);
  });
  expect(elsewhere).toBeInstanceOf(Error);
  expect(editor.shown).toHaveLength(1);
});

test('--watch --serve shows each save, writes only its PDF, and opens the editor', async (context) => {
  const desk = new Desk({
    'a.ly': `${VERSION_LINE}{ c'4 }`,
    'editor.cjs': `require('fs').writeFileSync('opened', process.argv.slice(2).join('|'))`,
  });
  const env = { LYEDITOR: `"${process.execPath}" editor.cjs` };
  const call = desk.command('burin', ['--watch', '--serve', 'a.ly'], { env });
  let said = '';
  call.all.on('data', (chunk) => (said += chunk));
  const page = await openPage(context, await eventually(() => /http:\S+(?=\n)/.exec(said)[0]));
  await page.locator('.page a[*|href$=":2:2:3"]').waitFor();
  desk.write('a.ly', `${VERSION_LINE}\n{ c'4 }`);
  await page.locator('.page a[*|href$=":3:2:3"]').click();
  await eventually(() => expect(desk.read('opened')).toBe(`+3|${desk.path('a.ly')}`));
  await eventually(() => expect(desk.outputs()).toEqual(['a.pdf', 'editor.cjs', 'opened']));
});
