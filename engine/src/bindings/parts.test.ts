// The answers are those of GNU LilyPond 2.24.1.
import { expect, test } from 'vitest';
import { marksOf, printedBy } from '../testing.ts';

test.each([
  ['(map string-encode-integer (list 0 1 26 700))', '("o" "Bo" "ABo" "YABo")'],
  ["(uniqued-alist '((a . 1) (b . 2) (a . 3)) '((z . 0) (b . 5)))", '((a . 1) (z . 0) (b . 5))'],
  ["(ly:list->offsets '(x) '(1 2 3 4))", '((1 . 2) (3 . 4) x)'],
  ["(ly:number-pair->string '(1 . 2.5))", '"1 2.5000"'],
  ["(make-setting 1/4 '(1 2) '(x))", '((baseMoment . 1/4) (beatStructure 1 2) (beamExceptions x))'],
  ["(event-class-cons 'a 'b '((b c) (c)))", '((a b c) (b c) (c))'],
  ['(rhythmic-location->file-string (make-rhythmic-location 3 2 4))', '"3.1.2"'],
  [
    '(markup-default-to-string-method #f \'() 3 "a" (markup #:bold "b") (list "c" "d"))',
    '"a b c d"',
  ],
  [
    '(map length (list r5rs-primary-predicates lilypond-scheme-predicates lilypond-exported-predicates))',
    '(18 36 43)',
  ],
  ['(assq-ref lilypond-exported-predicates ly:pitch?)', '"pitch"'],
  [
    "(ly:stencil-extent (adjust-slash-stencil 2 #t (make-filled-box-stencil '(0 . 2) '(0 . 1)) 2) Y)",
    '(0.4 . 1.4)',
  ],
  ["(ly:stencil-extent (bend::arrow-head-stencil 0.5 '(3 . 4) 1 1 DOWN) Y)", '(2.75 . 4.25)'],
  ["(cadr (caadr (make-glyph-time-signature-markup 'mensural '(3 . 4))))", '"timesig.mensural34"'],
  ['(map volta-bracket::calc-hook-visibility \'("|" ":|." "|." "||" ":|]"))', '(#t #f #f #t #f)'],
  [
    '(map (lambda (d) (bar-line::calc-glyph-name-for-direction \'("x-|" ":..:" "||") d)) \'(-1 0 1))',
    '("|" ":..:" ".|:")',
  ],
  [
    '(map (lambda (d) (bar-line::calc-glyph-name-for-direction \'("|" ".|:") d)) \'(-1 0 1))',
    '("|" "|" ".|:")',
  ],
  [
    "(music-pitches ((move-chord-note 1 UP) #{ <c' e' g'> #}))",
    "(#<Pitch c' > #<Pitch e'' > #<Pitch g' >)",
  ],
  [
    "(music-pitches ((move-chord-note 0 UP) #{ <c' e' g'> #}))",
    "(#<Pitch c'' > #<Pitch e' > #<Pitch g' >)",
  ],
  [
    "(music-pitches ((move-chord-note -1 DOWN) #{ <c' e' g'> #}))",
    "(#<Pitch c' > #<Pitch e' > #<Pitch g >)",
  ],
  [
    "(music-pitches ((move-chord-note -2 DOWN) #{ <c' e' g'> #}))",
    "(#<Pitch c' > #<Pitch e > #<Pitch g' >)",
  ],
  ["(music-pitches (pitch-invert #{ c' #} #{ d' #} #{ e'4 #}))", '(#<Pitch bes >)'],
  [
    "(music-pitches (make-event-chord (construct-chord-elements #{ d #} #{ 4 #} (list (assq-ref default-chord-modifier-list 'm) (ly:make-pitch 0 6 -1/2)))))",
    "(#<Pitch d' > #<Pitch f' > #<Pitch a' > #<Pitch c'' >)",
  ],
  [
    "(music-pitches (make-event-chord (construct-chord-elements #{ d #} #{ 4 #} (list (ly:make-pitch 1 1 0) 'chord-caret (ly:make-pitch 0 4 0) 'chord-slash (ly:make-pitch 0 0 0)))))",
    "(#<Pitch c' > #<Pitch d' > #<Pitch fis' > #<Pitch e'' >)",
  ],
  [
    "(let ((q (make-music 'EventChord))) (copy-repeat-chord #{ <c e>2 #} q #{ 8 #} '(rhythmic-event)) (list (music-pitches q) (ly:music-length q)))",
    '((#<Pitch c > #<Pitch e >) #<Mom 1/8>)',
  ],
  [
    "(map (shift-semitone->pitch #{ d' #} (lambda (s) (ly:make-pitch 0 0 (/ s 2)))) '(2 3))",
    "(#<Pitch d' > #<Pitch dis' >)",
  ],
  ["(ly:music-length (make-autochange-music #{ { c2 c''2 } #}))", '#<Mom 1>'],
  ['(ly:grace-music::start-callback #{ \\grace c4 #})', '#<Mom 0G-1/4>'],
  ['(ly:music-sequence::event-chord-length-callback #{ <c e>2 #})', '#<Mom 1/2>'],
  ["(ly:music-sequence::event-chord-relative-callback #{ <c e g> #} #{ d' #})", "#<Pitch c' >"],
  ["(ly:music-sequence::simultaneous-relative-callback #{ << c4 e >> #} #{ d' #})", "#<Pitch e' >"],
  [
    "(begin (module-define! (current-module) 'opening #{ s8 #}) (module-define! (current-module) 'closing #{ s4 #}) (ly:music-length (ly:music-property ((def-grace-function opening closing) #{ c8 #}) 'element)))",
    '#<Mom 1/2>',
  ],
  [
    '(begin (add-quotable "a" #{ { c4 d } #}) (list (hash-ref musicQuotes "b") (caar (vector-ref (hash-ref musicQuotes "a") 1))))',
    '(#f #<Mom 1/4>)',
  ],
  [
    '(car (fret-parse-terse-definition-string \'(()) "x;3-3;2-2;o;"))',
    '(((fret-diagram-details (string-count . 4))) ())',
  ],
  ["(assq 'I (assq-ref (get-woodwind-key-list 'oboe) 'lh))", '(I I IT)'],
  ['(length woodwind-instrument-list)', '15'],
  ['(assoc "celesta" instrument-names-alist)', '("celesta" . 8)'],
  [
    "(list dynamic-default-volume (assq 'region-size default-slur-details))",
    '(0.71 (region-size . 4))',
  ],
  [
    "(assoc '(1/4 1/4 1/4 1/4) median-measure-division-lines-alist)",
    '((1/4 1/4 1/4 1/4) (0 -1 0 1) (-1 0 1 0))',
  ],
  [
    '(list (output-module? (ly:output-def-scope $defaultlayout)) (output-module? (ly:output-def-scope $defaultpaper)))',
    '(#t #f)',
  ],
  [
    "(begin (set! (paper-variable #f 'house-rule) 7) (list (paper-variable #f 'house-rule) (book-first-page $defaultpaper '())))",
    '(7 1)',
  ],
  ["(ly:output-def-lookup (scale-layout $defaultpaper 2) 'mm)", '0.5'],
  ["(eval-carefully 'UP (current-module))", '1'],
  ["(assq 'Clef (find-named-props 'space-alist all-grob-descriptions))", '(Clef space-alist)'],
  [
    "(let ((layout (ly:output-def-clone $defaultlayout))) (context-defs-from-music layout #{ \\set Lyrics.stanza = \"x\" #}) (assq 'stanza (map cdr (ly:context-def-lookup (ly:output-def-lookup layout 'Lyrics) 'property-ops))))",
    '(stanza "x")',
  ],
  [
    "(let ((a (ly:make-dispatcher)) (b (ly:make-dispatcher)) (n 0) (e (ly:make-stream-event (ly:make-event-class 'note-event) '()))) (ly:add-listener (lambda (e) (set! n (1+ n))) b 'rhythmic-event) (ly:connect-dispatchers b a) (ly:broadcast a e) (ly:disconnect-dispatchers b a) (ly:broadcast a e) (list n (ly:listened-event-types b)))",
    '(1 (rhythmic-event))',
  ],
  [
    '(let ((f (ly:system-font-load "emmentaler-11"))) (format #f "~a ~a ~,3f ~,2f ~a" (ly:font-name f) (ly:font-file-name f) (ly:font-design-size f) (cdr (ly:stencil-extent (ly:font-get-glyph f "noteheads.s2") X)) (pair? (member "clefs.G" (ly:otf-glyph-list f)))))',
    '"Emmentaler-11 emmentaler-11 3.943 1.27 #t"',
  ],
  [
    '(format #f "~,1f" (list-ref (assq \'bbox (ly:otf-font-glyph-info (ly:system-font-load "emmentaler-26") "noteheads.s2")) 3))',
    '"8.2"',
  ],
])('%s', (expression, written) => {
  expect(printedBy(`#(write ${expression})`)).toBe(written);
});

test('a count of repeats is formatted as asked', () => {
  const format = "((make-lyric-repeat-count-formatter '(roman lowercase dot)) context 3)";
  const ask = `#(lambda (context) (display (markup->string ${format})))`;
  expect(printedBy(`{ c'1 \\applyContext ${ask} }`)).toBe('iii.');
});

test('the steps of \\magnifyMusic can be taken one by one', () => {
  const steps = `$(scale-fontSize 'magnifyMusic 0.5) c'4 $(revert-fontSize 'magnifyMusic 0.5)`;
  const widths = (music: string) =>
    marksOf(`\\new Voice { ${music} c'4 }`, 'NoteHead').map(({ left, right }) =>
      (right - left).toFixed(2),
    );
  expect(widths(steps)).toEqual(widths("\\magnifyMusic 0.5 c'4"));
  expect(new Set(widths(steps)).size).toBe(2);
});

test('a marker of page permission breaks the page', () => {
  const marker = "$(ly:make-page-permission-marker 'page-break-permission 'force)";
  expect(marksOf(`{ c'1 } ${marker} { d'1 }`, 'NoteHead').map(({ page }) => page)).toEqual([0, 1]);
});

test('a fret can be given a label of its own', () => {
  const label = '#(tab-note-head::print-custom-fret-label "XII")';
  const [{ text }] = marksOf(`\\new TabStaff \\tweak stencil ${label} c'4`, 'TabNoteHead');
  expect(text).toBe('XII');
});

test("a file's dispatcher hears the events of a context", () => {
  const connect = `#(lambda (context) (let ((own (ly:make-dispatcher)))
    (ly:add-listener (lambda (event) (display (ly:event-property event 'pitch))) own 'note-event)
    (ly:connect-dispatchers own (ly:context-events-below context))))`;
  expect(printedBy(`\\new Voice { c4 \\applyContext ${connect} r d }`)).toBe('#<Pitch d >');
});
