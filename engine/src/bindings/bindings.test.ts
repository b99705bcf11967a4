import { describe, expect, test } from 'vitest';
import { SchemeSandbox } from '../sandbox.ts';
import { engraveText, marksOf, messagesOf, printedBy, textsOf } from '../testing.ts';

function valueOf(expression: string): string {
  return printedBy(`#(write ${expression})`);
}

test.each([
  ['(ly:make-moment 3 8)', '#<Mom 3/8>'],
  ['(ly:make-moment 1/4 -1/8)', '#<Mom 1/4G-1/8>'],
  ['(ly:duration-factor (ly:make-duration 2 1 4 6))', '(2 . 3)'],
  ["(ly:pitch-diff #{ fis' #} #{ d' #})", "#<Pitch e' >"],
  ['#{ 2 #}', '#<Duration 2 >'],
  ["(check-grob-path '(Stem length) #:default 'Bottom)", '(Bottom Stem length)'],
  ['(markup->string (markup #:bold "a" #:column ("b" #:italic "c")))', '"a b c"'],
  ["(ly:music-property (make-music 'RestEvent) 'pitch 'none)", 'none'],
  ['(map ly:pitch-notename (music-pitches #{ c <e g> #}))', '(0 2 4)'],
  ["((ly:make-translation 1 2) '(3 . 4))", '(4.0 . 6.0)'],
  ["(ly:version? >= '(2 20))", '#t'],
])('%s gives %s', (expression, expected) => {
  expect(valueOf(expression)).toBe(expected);
});

describe('music functions', () => {
  test('a wrong argument names the type that was expected', () => {
    const source = 'fun = #(define-music-function (n) (number-pair?) #{ c1 #}) { \\fun #3 }';
    expect(messagesOf(source)[0]).toContain('Expecting pair of numbers');
  });

  test('an error points into the body of the function', () => {
    const { diagnostics } = engraveText(
      'fun = #(define-music-function () ()\n (car 1))\n{ \\fun c1 }',
    );
    expect(diagnostics[0].place).toMatchObject({ line: 2, column: 2 });
  });
});

test('a stencil that is rebuilt from its expression draws the same', () => {
  const rebuilt = `\\override Clef.stencil = #(lambda (grob)
    (let ((old (ly:clef::print grob)))
      (ly:make-stencil (ly:stencil-expr old) (ly:stencil-extent old X) (ly:stencil-extent old Y))))`;
  expect(marksOf(`\\new Staff \\with { ${rebuilt} } c'1`, 'Clef')).toEqual(
    marksOf("{ c'1 }", 'Clef'),
  );
});

describe('engravers', () => {
  test('run their steps in order', () => {
    const steps = `#(make-engraver
      ((initialize e) (display "i"))
      (listeners ((note-event e event) (display "n")))
      ((process-music e) (display "p"))
      (acknowledgers ((note-head-interface e grob source) (display "a")))
      ((stop-translation-timestep e) (display "s"))
      ((finalize e) (display "f")))`;
    expect(printedBy(`\\new Voice \\with { \\consists ${steps} } { c'1 }`)).toBe('inpaspsf');
  });

  test("can make a grob of the file's own", () => {
    const source = `
      #(set! all-grob-descriptions
         (acons 'Stamp \`((stencil . ,ly:text-interface::print) (text . "ok") (meta (class . Item)))
                all-grob-descriptions))
      \\layout { \\context { \\Global \\grobdescriptions #all-grob-descriptions } }
      \\new Voice \\with {
        \\consists #(make-engraver (listeners ((note-event e event) (ly:engraver-make-grob e 'Stamp event))))
      } { c'2 r }`;
    expect(textsOf(source, 'Stamp')).toEqual(['ok']);
  });

  test('event-listener.ly lists notes with their times', () => {
    expect(printedBy('\\include "event-listener.ly" { r4 d\'2. }')).toMatch(
      /^0.25000000\tnote\t62\t2\.\t0.75/m,
    );
  });
});

test('the sandbox waits for an open expression, and goes on after an error', () => {
  let printed = '';
  const print = (text: string): void => {
    printed += text;
  };
  const sandbox = new SchemeSandbox({
    readFile: () => undefined,
    readAsset: () => undefined,
    print,
  });
  for (const line of ['(+ 1', '2)', '(car 0)', '(* $1 2)']) sandbox.feed(line);
  expect(printed).toMatch(/^\$1 = 3\nerror: In procedure car.*\n\$2 = 6\n$/);
});
