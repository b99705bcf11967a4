// What a house library needs: modules, folders, side files, parser clones and the paper's procedures.
import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { engraveText, marksOf, printedBy, textsOf } from '../src/testing.ts';
import { Desk, VERSION_LINE } from './desk.ts';

const HOUSE = {
  'lib/house/text.scm': `(define-module (house text) #:use-module (lily) #:export (shout (hush . quiet)))
    (display "loaded ")
    (define secret "!")
    (define (shout text) (string-append text secret))
    (define (hush text) (string-downcase text))
    (define-public count 0)
    (define-public (bump) (set! count (1+ count)))
    (define-public (first items) 'mine)
    (define-syntax-rule (loudly text) (string-append text secret secret))
    (export loudly)
    (define-markup-command (sign layout props) () (interpret-markup layout props "sign"))
    (ly:parser-define! 'from-library 7)`,
  'lib/house/all.scm': '(define-module (house all) #:use-module (house text) #:re-export (shout))',
};

function inDesk(files, source, options = {}) {
  const desk = new Desk(files);
  return { desk, ...engraveText(source, { folder: desk.folder, options }) };
}

describe('modules', () => {
  test.each([
    [
      `(use-modules (house text)) (display (list (shout "a") (quiet "B") (defined? 'secret)))`,
      '(a! b #f)',
    ],
    ['(use-modules (house text) (house all) (house text)) (bump) (display count)', '1'],
    [`(use-modules (house text) (srfi srfi-1)) (display (first '(1)))`, 'mine'],
    ['(use-modules (house text)) (define secret "?") (display (loudly "a"))', 'a!!'],
    [`(use-modules (house all)) (display (list (shout "a") (defined? 'bump)))`, '(a! #f)'],
    [
      `(use-modules ((house text) #:select (shout) #:prefix h:)) (display (map defined? '(h:shout shout h:bump)))`,
      '(#t #f #f)',
    ],
    [
      `(use-modules ((house text) #:hide (first)) ((srfi srfi-1) #:prefix s:)) (display (list (first '(1)) (s:last '(2))))`,
      '(1 2)',
    ],
    ['(set! (@@ (house text) secret) ".") (display ((@ (house text) shout) "a"))', 'a.'],
    [
      `(use-modules (house text)) (display (list from-library (markup? #{ \\markup \\sign #})))`,
      '(7 #t)',
    ],
  ])('%s', (text, value) => {
    const { log, printed } = inDesk(HOUSE, `#(add-to-load-path "lib") #(begin ${text})`);
    expect(log).toBe('');
    expect(printed).toBe(`loaded ${value}`);
  });

  test('a file that is read, or missed, is on the record', () => {
    const source = `#(set! %load-path '("early" "lib")) #(use-modules (house text))`;
    const { desk, filesRead, filesMissing } = inDesk(HOUSE, source);
    expect(filesRead).toEqual([desk.path('lib/house/text.scm')]);
    expect(filesMissing).toContain(desk.path('early/house/text.scm'));
  });

  test.each([
    ['(use-modules (house none))', 'no code for module (house none)'],
    ['(display (@ (house text) secret))', '(house text) does not export it'],
    ['(use-modules (ice-9 popen))', 'not supported: the Scheme module (ice-9 popen)'],
  ])('%s is reported', (text, message) => {
    expect(inDesk(HOUSE, `#(add-to-load-path "lib") #${text}`).log).toContain(message);
  });

  test('the templates of macros reach into #{ #}', () => {
    const source = `#(define-syntax-rule (labelled text) #{ c'1^#text #})
      #(define-macro (noted text) \`#{ c'1^#,text #}) { $(labelled "a") $(noted "b") }`;
    expect(textsOf(source, 'TextScript')).toEqual(['a', 'b']);
  });
});

describe('folders', () => {
  const FILES = { 'songs/b.ly': '', 'songs/a.ly': 'abc', 'songs/old/c.ly': '' };

  test('are listed in order, and on the record', () => {
    const { desk, printed, foldersRead, filesRead } = inDesk(
      FILES,
      `#(write (list (scandir "songs") (scandir "none") (stat:type (stat "songs/old"))
        (stat:size (stat "songs/a.ly")) (readdir (opendir "songs")) (file-exists? "songs")))`,
    );
    expect(printed).toBe('(("." ".." "a.ly" "b.ly" "old") #f directory 3 "." #t)');
    expect(foldersRead).toEqual(['songs', 'none', 'songs/old'].map((name) => desk.path(name)));
    expect(filesRead).toEqual([desk.path('songs/a.ly')]);
  });

  test('are walked, and searched', () => {
    const source = `#(ftw "songs" (lambda (path status kind) (format #t "~a:~a " path kind) #t))
      #(display (search-path '("none" "songs/old") "c" '(".ly")))`;
    expect(inDesk(FILES, source).printed).toBe(
      'songs:directory songs/a.ly:regular songs/b.ly:regular songs/old:directory songs/old/c.ly:regular songs/old/c.ly',
    );
  });

  test('the time of a change counts as the clock', () => {
    expect(inDesk(FILES, '#(stat:mtime (stat "songs"))').usesClock).toBe(true);
  });

  test.each(['(scandir "..")', '(stat "../x")', '(opendir "own/link")', '(load "../x.scm")'])(
    'safe mode forbids %s',
    (call) => {
      const desk = new Desk({ 'in/own/a.ly': '', 'x.scm': '(display "out")' });
      symlinkSync(desk.folder, desk.path('in/own/link'));
      const { ok, log } = engraveText(`#${call}`, {
        folder: desk.path('in'),
        options: { safe: true },
      });
      expect([ok, log]).toEqual([false, expect.stringContaining('safe mode forbids')]);
    },
  );

  test('safe mode finds no module outside, and does not say where it runs', () => {
    const desk = new Desk({ ...HOUSE, 'in/a.ly': '' });
    const source = '#(display (getcwd)) #(add-to-load-path "../lib") #(use-modules (house text))';
    const { printed, log } = engraveText(source, {
      folder: desk.path('in'),
      options: { safe: true },
    });
    expect([printed, log]).toEqual(['.', expect.stringContaining('no code for module')]);
  });
});

describe('side files', () => {
  const writing = (name) => `#(with-output-to-file "${name}" (lambda () (display "one")))`;
  const WRITES = { 'write-files': true };

  test('go into the output folder, and can be added to and read back', async () => {
    const desk = new Desk({
      'out/toc/all.txt': 'zero ',
      'a.ly': `${VERSION_LINE}${writing('a.idx')} #(display "two" (open-file "toc/all.txt" "a"))
        #(display (call-with-input-file "a.idx" read-line))`,
    });
    const { exitCode, stdout } = await desk.burin('-dwrite-files', '-o', 'out', 'a.ly');
    expect([exitCode, stdout]).toEqual([0, 'one']);
    expect([desk.read('out/a.idx'), desk.read('out/toc/all.txt')]).toEqual(['one', 'zero two']);
  });

  test.each([
    [{}, 'without -dwrite-files'],
    [{ ...WRITES, safe: true }, 'in safe mode'],
  ])('are dropped with the options %o, whatever the score sets', (options, reason) => {
    const { files, log } = inDesk(
      {},
      `#(ly:set-option 'write-files #t) ${writing('a.idx')}`,
      options,
    );
    expect([files, log]).toEqual([[], expect.stringContaining(`(a.idx) ${reason}`)]);
  });

  test.each([
    ['../a.idx', 'outside the output folder'],
    ['link/a.idx', 'outside the output folder'],
    ['.git/config', 'hidden'],
    ['test.ly', 'the score itself'],
  ])('%s is refused', (name, reason) => {
    const desk = new Desk({ 'in/test.ly': '' });
    symlinkSync(desk.folder, desk.path('in/link'));
    const { files, log } = engraveText(writing(name), { folder: desk.path('in'), options: WRITES });
    expect([files, log]).toEqual([[], expect.stringContaining(reason)]);
  });

  test('the command refuses the flag together with -dsafe', async () => {
    const { exitCode, stderr } = await new Desk().burin('-dsafe', '-dwrite-files', 'a.ly');
    expect(exitCode).not.toBe(0);
    expect(stderr).toContain('-dwrite-files cannot be used with -dsafe');
  });
});

test('a parser clone has its own note names, and defines where it was made', () => {
  const source = `\\language "deutsch" #(define early (ly:parser-clone))
    #(ly:parser-parse-string (ly:parser-clone) "\\\\language \\"english\\" sharp = cs")
    \\paper { #(ly:parser-parse-string early "outer = 1")
      #(ly:parser-parse-string (ly:parser-clone) "inner = 1") }
    #(display (list sharp #{ h #} (defined? 'outer) (defined? 'inner)))`;
  expect(printedBy(source)).toBe('(#<Pitch cis > #<Pitch b > #t #f)');
});

test('a local variable may lead a list in the markup macro, whatever its name means outside', () => {
  const source = `#(define (both list) (markup #:concat (list "b"))) #(display (markup->string (both "a")))`;
  expect(printedBy(source)).toBe('ab');
});

test('an option that a file makes up is warned of, and keeps its value', () => {
  const { log, printed } = engraveText(
    "#(ly:set-option 'part 'viola) #(write (ly:get-option 'part))",
  );
  expect([log, printed]).toEqual([expect.stringContaining('no such internal option'), 'viola']);
});

test('a function made by \\etc is an argument like any other', () => {
  const source = `tint = \\override NoteHead.color = \\etc
    show = #(define-void-function (f) (procedure?) (display (ly:music? (f red)))) \\show #tint`;
  expect(printedBy(source)).toBe('#t');
});

describe('an engraver that edits the music from outside', () => {
  const editing = (body) => `#(define (editor context) \`((must-be-last . #t)
      (start-translation-timestep . ,(lambda (engraver) ${body}))))
    \\layout { #(begin #{ \\context { #Voice \\consists #editor } #} #f) }`;

  test('is heard whatever the order of the classes in its events', () => {
    const source = editing(`(for-each (lambda (type) (ly:broadcast (ly:context-event-source context)
      (ly:make-stream-event (list 'post-event type) '((text . "p") (articulation-type . accent)))))
      '(articulation-event absolute-dynamic-event))`);
    const grobs = marksOf(`${source} { c'2 d' }`).map(({ grob }) => grob);
    expect(grobs).toEqual(expect.arrayContaining(['Script', 'DynamicText']));
  });

  test('changes the metre through the elements of \\time', () => {
    const source = editing(`(let* ((time #{ \\time 3/4 #}))
      (for-each (lambda (part) ((ly:music-property (ly:music-property part 'element) 'procedure) context))
        ((ly:music-property time 'elements-callback) time)))`);
    // It does so at each moment but the first: after the whole note, and at the end.
    const edited = marksOf(`${source} { c'1 d'2. }`, 'TimeSignature');
    expect(edited).toEqual(
      marksOf("{ c'1 \\time 3/4 d'2. \\time 3/4 }", 'TimeSignature').map(({ box }) =>
        expect.objectContaining({ box }),
      ),
    );
  });
});

describe('the procedures of a paper', () => {
  test('page-post-process gets the pages of each part, and the labels so far', () => {
    const source = `\\paper { #(define (page-post-process paper pages)
      (display (list (ly:output-def-lookup paper 'label-page-table) (map (lambda (page)
        (cons (ly:prob-property page 'page-number)
          (map paper-system-title? (ly:prob-property page 'lines)))) pages)))) }
      \\bookpart { \\header { title = "T" } { c'1 \\pageBreak c'1 } }
      \\bookpart { { \\label #'end c'1 } }`;
    expect(printedBy(source)).toBe('(() ((1 #t #f) (2 #f)))(((end . 3)) ((3 #f)))');
  });

  test('what they draw is on the page', () => {
    const source = `#(define (text paper words)
        (interpret-markup paper (layout-extract-page-properties paper) words))
      \\paper {
        #(define (book-title paper headers) (text paper (module-ref (car headers) 'mine)))
        #(define score-title (marked-up-title 'ownTitle)) ownTitle = \\markup \\fromproperty #'header:piece
        #(define (make-footer page) (text (ly:paper-book-paper (page-property page 'paper-book)) "foot"))
        #(define (page-post-process paper pages) (page-set-property! (car pages) 'stencil
          (ly:stencil-add (page-stencil (car pages)) (ly:stencil-translate (text paper "stamp") '(9 . -90))))) }
      \\header { mine = "book" title = "unused" } \\score { { c'1 } \\header { piece = "piece" } }`;
    const texts = engraveText(source).signature.pages[0].text.split(' ');
    expect(texts.toSorted()).toEqual(['book', 'foot', 'piece', 'stamp']);
  });
});

test('`..` from a linked folder leads to the parent of the real one', () => {
  const desk = new Desk({
    'house/styles/main.ily': '\\include "../name.ily"',
    'house/name.ily': '#(display "house")',
    'piece/name.ily': '#(display "piece")',
  });
  symlinkSync(desk.path('house/styles'), desk.path('piece/styles'));
  const printedWith = (source: string): string =>
    engraveText(source, { folder: desk.path('piece'), options: { 'relative-includes': true } })
      .printed;
  expect(printedWith('\\include "styles/main.ily"')).toBe('house');
  expect(printedWith('\\include "styles/../name.ily"')).toBe('house');
  const safe = { folder: desk.path('piece'), options: { safe: true } };
  expect(engraveText('\\include "styles/../name.ily"', safe).log).toContain('safe mode forbids');
});

test('without -dwrite-files, a score can read back what it wrote, and nothing is saved', () => {
  const source = `#(with-output-to-file "made.ily" (lambda () (display "#(display 7)")))
    \\include "made.ily"`;
  const { printed, files, log } = engraveText(source, { folder: new Desk().folder });
  expect([printed, files, log]).toEqual(['7', [], expect.stringContaining('-dwrite-files')]);
});
