import { expect, test } from 'vitest';
import { printedBy } from '../testing.ts';

const SCALE = '#{ { c d e f g a b } #}';

test.each([
  ['(ly:music-sequence::cumulative-length-callback #{ << c2 d4 >> #})', '#<Mom 3/4>'],
  ['(ly:music-sequence::maximum-length-callback #{ { c2 d4 } #})', '#<Mom 1/2>'],
  ['(ly:music-sequence::first-start-callback #{ << c2 \\grace d4 >> #})', '#<Mom 0>'],
  ['(ly:music-sequence::minimum-start-callback #{ { c2 \\grace d4 } #})', '#<Mom 0G-1/4>'],
  ['(ly:music-wrapper::length-callback #{ \\new Voice c2 #})', '#<Mom 1/2>'],
  ['(ly:music-wrapper::start-callback #{ \\new Voice \\grace c2 #})', '#<Mom 0G-1/2>'],
  ['(ly:music::duration-length-callback #{ c4. #})', '#<Mom 3/8>'],
  [
    '(headers-property-alist-chain (list #{ \\header { title = "x" } #}))',
    '(((header:title . x)))',
  ],
  ['(begin (get-next-unique-voice-name) (get-next-unique-voice-name))', 'uniqueContext1'],
  ['(make-simple-dash-definition 0.4 0.75)', '((0 1 0.4 0.75))'],
  ['(format #f "~,4f" (ellipse-radius 2 1 0.5))', '1.5387'],
  ['(assv-ref alteration-default-glyph-name-alist 1)', 'accidentals.doublesharp'],
  [`((make-modal-transposer #{ c #} #{ d #} ${SCALE}) #{ e' #})`, "#<Pitch f' >"],
  [`((make-modal-inverter #{ e' #} #{ d' #} ${SCALE}) #{ c' #})`, "#<Pitch f' >"],
  ['(assoc "bass" supported-clefs)', '(bass clefs.F 2 0)'],
  ['(last default-melisma-properties)', 'completionBusy'],
  ['(ratio->pitch 1/3)', "#<Pitch g'' >"],
  ['(map fret->pitch (list "2.7" "1"))', "(#<Pitch bes''' > #<Pitch c' >)"],
  [
    "(music-pitches (calc-harmonic-pitch #{ g'' #} #{ <d' e'> #}))",
    "(#<Pitch a'' > #<Pitch b'' >)",
  ],
  ['(skyline-pair-and-non-empty? 3)', '#f'],
])('%s', (expression, printed) => {
  expect(printedBy(`#(display ${expression})`)).toBe(printed);
});

function toldOf(grob: string, question: string, music: string): string {
  return printedBy(`\\paper { ragged-right = ##t }
    { \\override ${grob}.after-line-breaking = #(lambda (grob) (display ${question})) ${music} }`);
}

test('seconds are measured by the tempo', () => {
  const music =
    "{ \\tempo 4 = 90 c'1 \\applyContext #(lambda (c) (display (seconds->moment 2 c))) d'1 }";
  expect(printedBy(music)).toBe('#<Mom 3/4>');
});

test('a spanner tells of its bounds and its outline', () => {
  const question = `(let ((heads (get-bound-note-heads grob)) (outline (ly:grob-property grob 'vertical-skylines)))
    (list (length (car heads)) (length (cdr heads))
      (round (cdr (ly:spanner::bounds-width grob)))
      (skyline-pair::empty? outline) (skyline-pair-and-non-empty? outline)))`;
  const music = "<c' e'>2\\startTextSpan d'\\stopTextSpan";
  expect(toldOf('TextSpanner', question, music)).toMatch(/^\(2 1 4(\.0)? #f #t\)$/);
});

test('the values of \\offset and \\alterBroken can be made in Scheme', () => {
  const thickness = "(ly:grob-property grob 'thickness)";
  const slur = "\\override Slur.thickness = #(value-for-spanner-piece 'thickness '(3 5))";
  expect(toldOf('Slur', thickness, `${slur} c'1( \\break d')`)).toBe('35');
  const tie = "\\override Tie.thickness = #(offsetter 'thickness 2)";
  expect(toldOf('Tie', thickness, `${tie} c'2~ 2`)).toBe('3.2');
});
