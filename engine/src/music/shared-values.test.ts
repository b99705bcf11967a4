// Each expected value is what GNU LilyPond 2.24 prints.
import { expect, test } from 'vitest';
import { engraveText, printedBy, textsOf } from '../testing.ts';

const THREE = "m = { e' c' d' } #(define (els m) (ly:music-property m 'elements))";

test.each([
  ['(eq? (els m) (els m))', '#t'],
  ["(set-cdr! (els m) '()) (ly:music-length m)", '#<Mom 1/4>'],
  [
    '(append! (els m) (list #{ c2 #})) (set-cdr! (cdddr (els m)) (list #{ c4 #})) (ly:music-length m)',
    '#<Mom 3/2>',
  ],
  ["(let ((c (music-clone m))) (set-cdr! (els m) '()) (ly:music-length c))", '#<Mom 3/4>'],
  [
    '(let* ((l (list #{ c4 #})) (s (make-sequential-music l))) (list-set! l 0 #{ c1 #}) (ly:music-length s))',
    '#<Mom 1>',
  ],
  [
    "(let ((old (els m))) (set! (ly:music-property m 'elements) '()) (set-cdr! old '()) (els m))",
    '()',
  ],
  [
    "(let ((t #{ \\tweak font-size 1 c #})) (assq-set! (ly:music-property (music-clone t) 'tweaks) 'font-size 2) (ly:music-property t 'tweaks))",
    '((font-size . 1))',
  ],
  ["(ly:music-property (make-music 'NoteEvent 'X-offset 2.0) 'X-offset)", '2.0'],
])('%s gives %s', (forms, expected) => {
  expect(printedBy(`${THREE} #(write (let () ${forms}))`)).toBe(expected);
});

test('a list that is changed in place reaches its context, and all grobs of its override', () => {
  const source = `#(define beats (list 2 2))
    #(define (nudge grob)
       (let ((offset (ly:grob-property grob 'extra-offset)))
         (write offset)
         (set-car! offset (1+ (car offset)))))
    { \\applyContext #(lambda (voice)
        (ly:context-set-property! voice 'beatStructure beats)
        (write (eq? beats (ly:context-property voice 'beatStructure))))
      \\override NoteHead.extra-offset = #(cons 1.0 0)
      \\override NoteHead.after-line-breaking = #nudge c'4 d' }`;
  expect(printedBy(source)).toBe('#t(1.0 . 0)(2.0 . 0)');
});

test('reals stay inexact, from a setting, an override, a tweak and a measurement', () => {
  const source = `{ \\set fontSize = #0.0 \\applyContext #(lambda (c) (write (ly:context-property c 'fontSize)))
    \\override NoteHead.staff-padding = #2.0 \\override NoteHead.layer = #2
    \\override NoteHead.after-line-breaking = #(lambda (g)
      (write (map (lambda (name) (ly:grob-property g name)) '(staff-padding layer padding)))
      (write (/ 1 (ly:grob-relative-coordinate g g X))))
    \\tweak padding #1.0 c'4 }`;
  expect(printedBy(source)).toBe('0.0(2.0 2 1.0)+inf.0');
});

test('a change to a string that was read from music is engraved', () => {
  const source = `shout = #(define-music-function (m) (ly:music?)
      (string-upcase! (ly:music-property m 'text)) m)
    { c'4 -\\shout ^"dolce" }`;
  expect(textsOf(source, 'TextScript')).toEqual(['DOLCE']);
});

test("Scheme's strings serve wherever plain ones do", () => {
  const source = `\\header { title = <T> }
    \\new Staff = <s> \\with { \\consists <Ambitus_engraver> instrumentName = <N> } <<
      \\new Voice = <v> { \\clef <alto> \\tempo <Slow> \\mark <M> \\tweak color <red> c'4^<x>
        d'_\\markup \\concat { <f> <i> \\musicglyph <scripts.segno> \\with-color <blue> <b> }
        \\set Staff.pedalSustainStrings = #'("Ped." "*Ped." "*") e'\\sustainOn f'\\sustainOff \\bar <|.> }
      \\new Lyrics \\lyricsto <v> { \\set stanza = <1.> <a~e> <b> } >>`;
  const [plain, ofScheme] = ['"$1"', '#(string-copy "$1")'].map((form) =>
    engraveText(source.replace(/<([^<>\s]+)>/gu, form), {
      formats: ['svg'],
      options: { 'point-and-click': false },
    }),
  );
  expect(plain.diagnostics).toEqual([]);
  expect(ofScheme.diagnostics).toEqual([]);
  expect(ofScheme.files).toEqual(plain.files);
});
