import { chmodSync, readFileSync, renameSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { FLAGS } from '../src/cli/arguments.ts';
import { OPTIONS } from '../src/options.ts';
import { Desk, ROOT, VERSION_LINE, commandPath, need } from './desk.ts';

const NOTE = `${VERSION_LINE}{ c'4 }`;
const TWO_PAGES = `${VERSION_LINE}\\header { title = "Two" texidoc = "Said." }
{ c'1 \\break d' \\pageBreak e' }`;
const WRONG = `${VERSION_LINE}{ c'4 \\nonesuch }`;

describe('the files written', () => {
  test.each([
    ['a', 'a.pdf'],
    ['--png a.ly', 'a-page1.png a-page2.png'],
    ['--svg a.ly', 'a-1.svg a-2.svg'],
    ['-dbackend=svg a.ly', 'a-1.svg a-2.svg'],
    ['-dbackend=null a.ly', ''],
    ['-dbackend=eps a.ly', 'a-1.eps a-2.eps a.eps a.pdf'],
    ['-fps,pdf -o b a.ly', 'b.pdf b.ps'],
    ['-sE a.ly', 'a-1.eps a-2.eps a.eps'],
    ['-dcrop -dno-print-pages a.ly', 'a.cropped.pdf a.cropped.png'],
    ['--ps -dpreview a.ly', 'a.preview.eps a.ps'],
    ['-H texidoc -H absent a.ly', 'a.pdf a.texidoc'],
    [
      '-ddump-signatures -ddump-profile -ddump-cpu-profile a.ly',
      'a.cpuprofile a.pdf a.profile.json a.signature.json',
    ],
    ['-dseparate-log-files a.ly', 'a.log a.pdf'],
    ['-dlog-file=all a.ly', 'a.pdf all.log'],
    ['-dtall-page-formats=png -dseparate-page-formats=pdf a.ly', 'a-1.pdf a-2.pdf a.png'],
  ])('burin %s', async (line, names) => {
    const desk = new Desk({ 'a.ly': TWO_PAGES });
    const { exitCode, stderr } = await desk.burin(...line.split(' '));
    expect(exitCode, stderr).toBe(0);
    expect(desk.outputs().join(' ')).toBe(names);
  });

  test('go into a folder, or beside their source', async () => {
    const desk = new Desk({ 'in/a.ly': NOTE, 'out/b.ly': NOTE, list: 'in/a.ly\n' });
    await desk.burin('-o', 'out', 'in/a.ly');
    await desk.burin('-dno-strip-output-dir', '-dread-file-list', '--svg', 'list');
    expect([desk.outputs('out'), desk.outputs('in')]).toEqual([['a.pdf'], ['a.svg']]);
  });

  test('are the same at any job count, and one bad file fails alone', async () => {
    const desk = new Desk({ 'a.ly': TWO_PAGES, 'b.ly': NOTE, 'c.ly': WRONG, 'd.ly': NOTE });
    const files = ['a.ly', 'b.ly', 'c.ly', 'd.ly', 'absent.ly'];
    await desk.burin('-o', 'one/', ...files);
    const { exitCode, stderr } = await desk.burin('-o', 'three/', '-djob-count=3', ...files);
    expect(exitCode).toBe(1);
    expect(stderr).toContain('fatal error: failed files: "c.ly absent.ly"');
    for (const name of ['a.pdf', 'b.pdf', 'd.pdf']) {
      expect(desk.bytes(`three/${name}`)).toEqual(desk.bytes(`one/${name}`));
    }
  });

  test('-M lists the includes for make', async () => {
    const desk = new Desk({
      'a.ly': `${VERSION_LINE}\\include "my notes.ily"`,
      'lib/my notes.ily': '{ c }',
    });
    await desk.burin('-M', '-Ilib', 'a.ly');
    expect(desk.read('a.dep')).toBe('a.pdf: a.ly lib/my\\ notes.ily\nlib/my\\ notes.ily:\n');
  });

  test('clip-systems cuts a region out of each line that it lies on', async () => {
    const region = '(cons (make-rhythmic-location 2 0 1) (make-rhythmic-location 4 0 1))';
    const desk = new Desk({
      'a.ly': `${VERSION_LINE}\\score { { c'1 d' \\break e' f' } \\layout { clip-regions = #(list ${region}) } }`,
    });
    await desk.burin('-dclip-systems', '--png', 'a.ly');
    const names = ['a-from-2.0.1-to-4.0.1-clip-1.png', 'a-from-2.0.1-to-4.0.1-clip.png'];
    expect(desk.outputs()).toEqual([...names, 'a.png']);
    for (const name of names) {
      expect(desk.picture(name).width / desk.picture('a.png').width).toBeCloseTo(0.45, 0.7);
    }
  });
});

describe('what is read and said', () => {
  test('-e, -i and each include-settings come before the file, in that file’s scope', async () => {
    const desk = new Desk({
      'i.ily': 'one = 1',
      's.ily': 'two = 2',
      't.ily': 'three = 3',
      'a.ly': `${VERSION_LINE}#(use-modules (guile-user)) #(display (list one two three four))`,
    });
    const settings = ['-dinclude-settings=s.ily', '-dinclude-settings=t.ily'];
    const { stdout } = await desk.burin(
      '-i',
      'i.ily',
      ...settings,
      '-e',
      '(define-public four 4)',
      'a',
    );
    expect(stdout).toBe('(1 2 3 4)');
  });

  test('a font that lies beside the score can be added and named, in safe mode too', async () => {
    const font = `${ROOT}/node_modules/dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf`;
    const desk = new Desk({
      'in/fonts/math.ttf': readFileSync(font),
      'in/a.ly': `${VERSION_LINE}#(ly:font-config-add-directory "fonts")
        \\markup \\override #'(font-name . "DejaVu Math TeX Gyre") a`,
    });
    expect((await desk.burin('-dsafe', '-lWARN', 'in/a.ly')).stderr).toBe('');
    expect(desk.read('a.pdf')).toContain('+DejaVuMathTeXGyre');
  });

  test('the log level comes from a flag or from the environment', async () => {
    const desk = new Desk({ 'a.ly': `${VERSION_LINE}{ c'2 | c' }` });
    const said = async (level: string, ...flags: string[]): Promise<string> =>
      (await desk.command('burin', [...flags, 'a.ly'], { env: { LILYPOND_LOGLEVEL: level } }))
        .stderr;
    expect(await said('INFO')).toMatch(/^Processing `a.ly'\na.ly:2:7: warning: [^]*Success/u);
    expect(await said('WARNING')).toMatch(/^a.ly:2:7: warning: (?![^]*Success)/u);
    expect(await said('INFO', '-s')).toBe('');
    expect(await said('NONE', '-V')).toMatch(/^output: [\d.]+ ms$/mu);
    expect((await desk.burin('-dwarning-as-error', 'a.ly')).exitCode).toBe(1);
  });

  test.each([
    ['--nonesuch', 'unrecognized option'],
    ['-o', 'requires an argument'],
    ['-fgif', 'unknown format'],
    ['-dresolution=high', 'needs a positive number'],
    ['--jail=a,b,c,d', '-dsafe'],
    ['-lLOUD', 'unknown log level'],
  ])('%s is a wrong call', async (flag, words) => {
    const { exitCode, stderr } = await new Desk({ 'a.ly': NOTE }).burin('a.ly', flag);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(words)]);
  });

  test('the property options check and count what callbacks compute', async () => {
    const desk = new Desk({ 'a.ly': `${VERSION_LINE}{ c'4 d' e' }` });
    const { stderr } = await desk.burin(
      '-dprofile-property-accesses',
      '-dcheck-internal-types',
      'a.ly',
    );
    expect(stderr).toMatch(/^ +3 NoteHead\.stencil$/mu);
    expect(stderr).not.toContain('warning');
  });

  test('recursion that is too deep for the main thread still ends well', async () => {
    const count = '(let loop ((n 9000)) (if (= n 0) 0 (+ 1 (loop (- n 1)))))';
    const { stdout, stderr } = await new Desk({
      'a.ly': `${VERSION_LINE}#(display ${count})`,
    }).burin('a.ly');
    expect(stdout, stderr).toBe('9000');
  });

  test('the manual has a row for every flag and option', () => {
    const manual = readFileSync(`${ROOT}/docs/cli.md`, 'utf8');
    for (const name of Object.keys(FLAGS))
      expect(manual).toMatch(new RegExp(`^\\|.*\`--${name}[=\`]`, 'mu'));
    for (const [name, { status }] of Object.entries(OPTIONS)) {
      expect(manual).toMatch(new RegExp(`^\\| \`-d${name}\` +\\| ${status} `, 'mu'));
    }
  });
});

test('--watch engraves again when an include is saved, in place or by renaming', async () => {
  const desk = new Desk({
    'a.ly': `${VERSION_LINE}\\include "parts/b.ily"`,
    'parts/b.ily': '\\markup one',
  });
  void desk.burin('--watch', '--svg', 'a.ly');
  const shows = (word: string): Promise<void> =>
    vi.waitFor(() => expect(desk.read('a.svg')).toContain(`aria-label="${word}"`), 90_000);
  await shows('one');
  desk.write('parts/b.ily', '\\markup two');
  await shows('two');
  desk.write('draft', '\\markup three');
  renameSync(desk.path('draft'), desk.path('parts/b.ily'));
  await shows('three');
});

test('--watch ends with the last of many saves that fall within its runs', async () => {
  const desk = new Desk({ 'a.ly': `${VERSION_LINE}\\markup first` });
  void desk.burin('--watch', '--svg', 'a.ly');
  const shows = (word: string): Promise<void> =>
    vi.waitFor(() => expect(desk.read('a.svg')).toContain(`aria-label="${word}"`), 90_000);
  await shows('first');
  for (const round of 'abcdef') {
    for (const word of ['early', 'later', `last${round}`]) {
      desk.write('a.ly', `${VERSION_LINE}\\markup ${word}`);
      await new Promise((done) => setTimeout(done, 3));
    }
    await shows(`last${round}`);
  }
});

test('a link from an SVG opens the editor at its note', async () => {
  const desk = new Desk({ 'a.ly': NOTE, editor: '#!/bin/sh\nprintf "%s|" "$@"' });
  chmodSync(desk.path('editor'), 0o755);
  await desk.burin('--svg', 'a.ly');
  const [link] = /textedit:[^"]*/u.exec(desk.read('a.svg')) ?? [''];
  const env = { LYEDITOR: './editor %(line)s:%(column)s %(file)s' };
  const { stdout } = await desk.command('burin', ['--open-link', link], { env });
  expect(stdout).toBe(`2:3|${desk.path('a.ly')}|`);
});

describe('burin-lilypond, as other programs call it', () => {
  test('its version reads as LilyPond’s', async () => {
    const { stdout } = await new Desk().command('burin-lilypond', ['--version']);
    expect(stdout).toMatch(/^GNU LilyPond 2\.24\.1 \(compatible: Burin \d+\.\d+\.\d+\)/u);
  });

  test('Frescobaldi finds the place of an error', async () => {
    const desk = new Desk({ 'a.ly': WRONG });
    const flags = [
      '-ddelete-intermediate-files',
      '-dpoint-and-click',
      `-I${desk.folder}/`,
      '--pdf',
    ];
    const { stderr, exitCode } = await desk.command('burin-lilypond', [
      ...flags,
      desk.path('a.ly'),
    ]);
    expect(stderr).toContain(`\n${desk.path('a.ly')}:2:7: error: `);
    expect(exitCode).toBe(1);
  });

  test('MediaWiki’s Score finds the paper size', async () => {
    const desk = new Desk({ 'file.ly': TWO_PAGES });
    const flags = [
      '-dmidi-extension=midi',
      '-dsafe',
      '',
      '--ps',
      '--header=texidoc',
      '--loglevel=ERROR',
    ];
    const { all } = await desk.command('burin-lilypond', [...flags, 'file.ly']);
    expect(all).toBe('');
    expect(desk.read('file.ps')).toContain('\n%%DocumentMedia: a4 595.28 841.89 ');
    expect(desk.read('file.texidoc')).toBe('Said.');
  });

  test('lyluatex gets an EPS file for each system, with the staves at x = 0', async () => {
    const desk = new Desk();
    const input = `${VERSION_LINE}\\include "lilypond-book-preamble.ly" { c1 \\break d \\break e }`;
    const { all } = await desk.command(
      'burin-lilypond',
      ['-E', '-djob-count=2', '-o', 'out', '-s', '-'],
      { input },
    );
    expect(all).toBe('');
    expect(desk.outputs()).toEqual(['out-1.eps', 'out-2.eps', 'out-3.eps', 'out.eps']);
    expect(desk.read('out-2.eps')).toMatch(/^%%BoundingBox: -\d -\d+ 539 -\d+$/mu);
  });

  test('lilypond-book takes it for LilyPond', async (context) => {
    const book = need(context, 'lilypond-book');
    const desk = new Desk({ 'a.html': "<lilypond fragment>c' \\break d'</lilypond>" }, 'burin-');
    const process = `--process=${commandPath('burin-lilypond')}`;
    const { exitCode, all } = await desk.run(book, [process, '--output=out', 'a.html']);
    expect(exitCode, all).toBe(0);
    const [, image] = /src="([^"]*)"/u.exec(desk.read('out/a.html')) ?? [];
    expect(desk.picture(`out/${image}`).height).toBeLessThan(200);
  });
});
