import { expect, test } from 'vitest';
import { marksOf, messagesOf, printedBy } from '../testing.ts';
import { SYNONYMS } from './synonyms.ts';

test.each([
  ["(ly:solve-spring-rod-problem '((1 1) (2 1)) '((0 1 3)) 10 #f)", '(3.5 0.0 4.5 10.0)'],
  ["(ly:solve-spring-rod-problem '((1 1) (2 1)) '((0 1 3)) 10 #t)", '(3.5 0.0 3.0 5.0)'],
  ['((make-semitone->pitch (music-pitches #{ { c d e } #})) 14)', "#<Pitch d'' >"],
  ["(alterations-in-key '((0 . 1/2) (1 . -1/2) (2 . 1/2)))", '1'],
  ['(let ((text (make-string 3 #\\a))) (string-set! text 1 #\\b) text)', '"aba"'],
  ["(calculate-compound-beat-grouping '((1 2 8) (3 4)))", '(1 2 6)'],
  ["(calculate-compound-measure-length '((1 2 8) (3 4)))", '#<Mom 9/8>'],
  ["(list (midi-program 'violin) (percussion? 'drums))", '(40 #t)'],
  ["(music-pitches (music-invert #{ e' #} #{ e' #} #{ d'4 #}))", "(#<Pitch fis' >)"],
  ["(lilypond-version-outdated? '(2 24 0) '(2 24 1))", '#f'],
  ["(lilypond-version-outdated? '(2 23 0) '(2 23 1))", '#t'],
  ['(ly:context-now (ly:run-translator #{ { c2. d2 } #} $defaultlayout))', '#<Mom 5/4>'],
  [
    '(map caar (cdar (recording-group-emulate #{ \\new Voice { c4 d } #} partCombineListener)))',
    '(#<Mom 1/2> #<Mom 1/4> #<Mom 0>)',
  ],
])('%s gives %s', (expression, expected) => {
  expect(printedBy(`#(write ${expression})`)).toBe(expected);
});

test('a new scale tunes the pitches that are made after it, and no others', () => {
  const source = `#(define old (ly:make-pitch 0 2))
    #(ly:set-default-scale (ly:make-scale #(0 1 7/4 5/2 7/2 9/2 21/4)))
    #(write (map ly:pitch-tones (list old (ly:make-pitch 0 2) (ly:make-pitch 1 6))))`;
  expect(printedBy(source)).toBe('(2 7/4 45/4)');
});

test('Scheme can take a score out of toplevel-scores', () => {
  const source = "{ c'1 } { d'2 e' } #(set! toplevel-scores (cdr toplevel-scores))";
  expect(marksOf(source, 'NoteHead')).toHaveLength(1);
});

test('a name that only LilyPond has is told from a misspelt one', () => {
  expect(messagesOf('#(ly:spawn "x")')[0]).toContain('not supported: the Scheme binding ly:spawn');
  expect(messagesOf('#(ly:spwan "x")')[0]).toContain('Unbound variable');
});

test('each synonym stands for something', () => {
  const names = SYNONYMS.map(({ name }) => name);
  const source = `#(write (filter-map (lambda (name value) (and (not (procedure? value)) name))
    '(${names.join(' ')}) (list ${names.join(' ')})))`;
  expect(printedBy(source)).toBe('()');
});

test('a command beside whole staves makes its own staff first, on top', () => {
  const clefs = marksOf('<< \\key g \\major \\new Staff { \\clef bass c1 } >>', 'Clef');
  expect(clefs.toSorted((a, b) => a.top - b.top).flatMap((clef) => clef.glyphs)).toEqual([
    'clefs.G',
    'clefs.F',
  ]);
});

test.each([
  "\\acciaccatura d'8",
  "\\appoggiatura d'8",
  "\\slashedGrace d'8",
  '\\break',
  '\\noBreak',
  '\\segnoMark #2',
  '\\textEndMark "a"',
  '\\cueDuring "a" #1 { r1 }',
  '\\partCombine c4 d4',
])('\\displayLilyMusic gives back %s', (input) => {
  expect(printedBy(`\\void \\displayLilyMusic ${input}`).trim()).toBe(input);
});

test('any engraver can be named as a Scheme variable', () => {
  const source =
    "\\new Voice \\with { \\consists #Horizontal_bracket_engraver } { c'\\startGroup d'\\stopGroup }";
  expect(marksOf(source, 'HorizontalBracket')).toHaveLength(1);
});

test('make-span-event makes music of a type that the file has added', () => {
  const source = `#(hashq-set! music-name-to-property-table 'WaveEvent '((types post-event event)))
    #(write (ly:music-property (make-span-event 'WaveEvent START) 'types))`;
  expect(printedBy(source)).toBe('(post-event event)');
});

test('an include file that only LilyPond has is named as not supported', () => {
  expect(messagesOf('\\include "festival.ly"')[0]).toContain('not supported');
});

test('context-mod-from-music keeps the settings of music', () => {
  const source = '#(write (ly:get-context-mods (context-mod-from-music #{ \\set fontSize = 2 #})))';
  expect(printedBy(source)).toBe('((assign fontSize 2))');
});

test('a score that Scheme engraves has one paper system for each line', () => {
  const source = `#(define-markup-command (lines layout props score) (ly:score?)
      (let ((systems (ly:paper-score-paper-systems (ly:score-embedded-format score layout))))
        (write (vector-length systems))
        (paper-system-stencil (vector-ref systems 1))))
    \\markup \\lines ##{ \\score { { c'1 \\break d'2 e' } } #}`;
  expect(printedBy(source)).toBe('2');
  expect(marksOf(source, 'NoteHead')).toHaveLength(2);
});

test('music-to-xml writes the tree of the music', () => {
  const written = printedBy('#(music-to-xml #{ { r4 } #} (current-output-port))');
  expect(written.match(/<\w+/g)).toEqual(['<music', '<SequentialMusic', '<RestEvent', '<duration']);
});
