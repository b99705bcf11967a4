import { describe, expect, test } from 'vitest';
import { CONTEXT_KEYS, GROB_KEYS } from '../interpret/index.ts';
import { PAPER_VARIABLES } from '../music/index.ts';
import { FileHost } from '../node/file-host.ts';
import {
  Project,
  Source,
  completionsAt,
  hearNotes,
  highlights,
  hoverAt,
  indentsOf,
  mentionAt,
  objectionToName,
  objectionToRenaming,
  outlineOf,
} from './index.ts';
import { PROPERTY_NOTES } from './property-notes.ts';

/** The text without its `‸`, and where that stood. */
const cursor = (text) => [new Source(text.replace('‸', '')), text.indexOf('‸')];

describe('highlighting', () => {
  const marked = (text, ...kinds) =>
    highlights(new Source(text))
      .filter(({ kind }) => kinds.includes(kind))
      .map(({ start, end }) => text.slice(start, end))
      .join(' ');

  test.each([
    ["{ c'4 bes,! r <e g>-> }", 'pitch', "c' bes,! e g"],
    ['\\language "english" { cs cis }', 'pitch', 'cs'],
    ['{ a } \\addlyrics { a -- b4 \\set stanza = "1" c } { d }', 'text', 'a b c'],
    ['{ <g c---_>-> d }', 'operator', '-- -_ ->'],
    ['tint = \\markup \\with-color \\etc { c^\\markup \\tint #red a d }', 'pitch', 'c d'],
    ['\\markup stamp = \\markup \\box \\etc { c^\\markup \\stamp a d }', 'pitch', 'c d'],
    ['\\lyricsto "v" \\words { a }', 'pitch', 'a'],
    ['{ c^\\markup \\combine a b d^\\markup \\flat e^\\markup \\hspace #1 f }', 'pitch', 'c d e f'],
    ['\\markup { a \\score { b } c }', 'text', 'a c'],
    [
      '#(define-markup-command (two l p x y) (markup? markup?) x) { c^\\markup \\two a b d }',
      'pitch',
      'c d',
    ],
    ['fn = #(lambda (a) #{ a $a #}) { b }', 'pitch', 'a b'],
    ['#(list #\\) "(" ; )\n a) { b } % c\n%{ d %}', 'pitch', 'b'],
    ['\\header { a = "b" } \\drums { bd c }', 'pitch', 'bd'],
    [
      '\\new Staff = "x" \\with { fontSize = 2 } { \\override Stem.length = 2 }',
      'property',
      'fontSize length',
    ],
    ['tune = { } \\new Staff = x \\tune', 'definition', 'tune'],
  ])('%s', (text, kind, expected) => expect(marked(text, kind)).toBe(expected));
});

describe('completion', () => {
  const labels = (text) => completionsAt(...cursor(text))?.options.map(({ label }) => label);

  test.each([
    ['tune = { c } { \\‸ }', ['\\tune', '\\relative', '\\stemUp', '\\major', '\\new'], '\\bold'],
    ['\\markup { \\b‸ }', ['\\bold'], '\\relative'],
    ['\\markup \\‸', ['\\with-color'], '\\relative'],
    ['\\markup \\with-‸', ['\\with-color'], '\\relative'],
    ['\\new ‸', ['PianoStaff'], 'Stem'],
    ['{ \\override ‸ }', ['Staff', 'Stem'], 'color'],
    ['{ \\override Staff.Ti‸ }', ['TimeSignature'], 'Voice'],
    ['\\lyricmode { \\override LyricText.‸ }', ['font-size'], 'Stem'],
    ['{ \\override TextSpanner.bound-details.‸ }', ['left', 'right'], 'color'],
    ['{ \\tweak ‸ }', ['color', 'Accidental'], 'Staff'],
    ['{ \\set Staff.‸ }', ['instrumentName'], 'Voice'],
    ['\\new Staff \\with { ‸ }', ['instrumentName'], 'color'],
    ['\\layout { \\context { \\‸', ['\\Staff', '\\consists'], '\\bold'],
    ['\\with { \\consists "Amb‸" }', ['Ambitus_engraver'], 'Ambitus'],
    ['\\paper { rag‸ }', ['ragged-right'], 'title'],
    ['\\header { ‸ }', ['composer'], 'indent'],
    ['{ \\clef ‸', ['alto'], 'Staff'],
    ['\\include "gregorian.ly" { \\‸', ['\\virga'], '\\bold'],
    ['#(define mine 1) #(ly:gr‸', ['ly:grob-property', 'mine'], '\\new'],
  ])('%s', (text, offered, withheld) => {
    expect(labels(text)).toEqual(expect.arrayContaining(offered));
    expect(labels(text)).not.toContain(withheld);
  });

  test.each(['{ c‸ }', '% \\re‸', '{ c^"\\re‸" }', '\\header { title = ‸ }'])(
    'none in %s',
    (text) => expect(labels(text)).toBeUndefined(),
  );

  test("it replaces what is typed, and a grob's own properties come first", () => {
    const { start, options } = completionsAt(...cursor('{ \\override Beam.beam-‸ }'));
    expect(start).toBe('{ \\override Beam.'.length);
    const isLikely = (name) => options.find(({ label }) => label === name).isLikely;
    expect([isLikely('beam-thickness'), isLikely('line-count')]).toEqual([true, false]);
  });
});

describe('hover', () => {
  test.each([
    ['\\trans‸pose', '\\transpose ‹pitch› ‹pitch› ‹music›'],
    ['\\stem‸Up', 'Stem.direction = #1'],
    ['\\override Beam.beam-thi‸ckness', 'In Beam it is 0.48 by default'],
    ['\\consists Ambitus‸_engraver', 'Ambitus_engraver'],
    ['% The tune.\ntune = { c }\n{ \\tu‸ne }', 'tune = { c } The tune.'],
    ['\\paper { ind‸ent = 0 }', 'first system'],
  ])('%s', (text, expected) => {
    const { usage, about } = hoverAt(...cursor(text));
    expect(`${usage} ${about}`).toContain(expected);
  });

  test('each note on a property is for one that exists', () => {
    const exists = (name) =>
      GROB_KEYS.byName.has(name) || CONTEXT_KEYS.byName.has(name) || name in PAPER_VARIABLES;
    expect(Object.keys(PROPERTY_NOTES).filter((name) => !exists(name))).toEqual([]);
  });
});

describe('notes', () => {
  test.each([
    ["\\relative { c''4 d8 ‸fis }", ['bar 1, beat 2 + 1/2: sounds F♯5']],
    ["{ \\time 6/8 c2. c4. c8 ‸c' }", ['bar 2, beat 2 + 1/3: sounds C4']],
    ["{ \\transposition bes ‸d'' }", ['bar 1, beat 1: written D5, sounds C5']],
    ["\\transpose c es { <c' ‸g'> }", ['bar 1, beat 1: sounds B♭4']],
    ['<< { ‸r4 } { \\partial 4 s4 } >>', ['upbeat to bar 1, beat 4']],
    ['{ c1 \\grace ‸cih8 c1 }', ['bar 2, grace note before beat 1: sounds C3 raised by 1/4 tone']],
    ["{ \\tweak color #red ‸c' d }", ['bar 1, beat 1: sounds C4']],
    ['x = { ‸r1 } { \\x \\x }', ['bar 1, beat 1', 'bar 2, beat 1']],
  ])('%s', (marked, expected) => {
    const [{ text }, offset] = cursor(marked);
    const heard = hearNotes(text, {}, new FileHost({})).filter(
      (note) => note.start <= offset && offset < note.end,
    );
    expect(heard.map(({ description }) => description)).toEqual(expected);
  });
});

describe('names', () => {
  const find = (marked) => {
    const [source, offset] = cursor(marked);
    return [new Project(source), mentionAt(source, offset)];
  };
  const renamed = (marked) => {
    const [project, mention] = find(marked);
    const places = project.referencesTo(mention).map((each) => each.mention);
    return places
      .sort((a, b) => b.start - a.start)
      .reduce(
        (text, { start, end }) => `${text.slice(0, start)}X${text.slice(end)}`,
        project.main.text,
      );
  };

  test.each([
    ['m‸ = { c } % \\m\n{ \\m $m ^"\\m" } #\'m', 'X = { c } % \\m\n{ \\X $X ^"\\m" } #\'m'],
    ['m‸ = 1 #(lambda (m) #{ $m \\m #}) #`(m ,m)', 'X = 1 #(lambda (m) #{ $m \\X #}) #`(m ,X)'],
    ['m = 1 #(let ((m m)) m‸) #m', 'm = 1 #(let ((X m)) X) #m'],
    ['#(define (f‸ x) (f x)) #(define (g f) f)', '#(define (X x) (X x)) #(define (g f) f)'],
    ['#(define (g) (define m 1) m) m‸ = 2', '#(define (g) (define m 1) m) X = 2'],
    ['{ \\fine } fine‸ = { } { \\fine }', '{ \\fine } X = { } { \\X }'],
    ['"v 1"‸ = { } \\"v 1"', '"X" = { } \\"X"'],
    ['title‸ = "a" \\header { title = \\title }', 'X = "a" \\header { title = \\X }'],
    [
      'k = 1 #(define-markup-command (k‸ l p) () 1) \\markup \\k #(make-k-markup) #(markup #:k) #k',
      'k = 1 #(define-markup-command (X l p) () 1) \\markup \\X #(make-X-markup) #(markup #:X) #k',
    ],
    [
      '#(define-markup-command (k‸ l p) () 1) #(f #:k 1)',
      '#(define-markup-command (X l p) () 1) #(f #:k 1)',
    ],
    [
      'red‸der = \\markup \\bold \\etc \\markup \\redder a',
      'X = \\markup \\bold \\etc \\markup \\X a',
    ],
  ])('%s', (text, expected) => expect(renamed(text)).toBe(expected));

  test('a use within a new definition means the one before', () => {
    const [project, mention] = find('m = { c }\nm = { \\m‸ d }');
    expect(project.definitionOf(mention).mention.start).toBe(0);
  });

  test.each(['v1', 'bes', 'relative', 'score', 'other', ''])(
    'no variable is renamed "%s"',
    (name) => {
      const [project, mention] = find('m‸ = { } other = { }');
      expect(objectionToName(project, mention, name)).toBeDefined();
      expect(objectionToName(project, mention, 'violin-one')).toBeUndefined();
    },
  );

  test.each(['\\rela‸tive', '\\header { tit‸le = "a" }'])('%s keeps its name', (text) =>
    expect(objectionToRenaming(...find(text))).toBeDefined(),
  );
});

test('the outline nests definitions, scores and contexts', () => {
  const text = `parts.one = \\relative { c }
#(define (f x) x)
\\score { \\new PianoStaff << \\new Staff = "up" \\one \\new Staff { } >> \\header { piece = "Air" } }`;
  const shown = ({ name, detail, children }) => [
    `${name} ${detail}`.trim(),
    ...children.map(shown),
  ];
  expect(outlineOf(new Source(text)).map(shown)).toEqual([
    ['parts.one'],
    ['f'],
    ['\\score Air', ['PianoStaff', ['Staff up'], ['Staff']], ['\\header Air']],
  ]);
});

test('indentation follows brackets and Scheme, and leaves strings and comments alone', () => {
  const wanted = `\\score {
  << {
    c-> <e g>
    d } \\\\ {
    e^"a
 b"
  } >>
  %{ x
y %}
}
fn =
#(define-music-function (m) (ly:music?)
   (if (null? m)
       '(1
         2)
       #{
         c
       #}))`;
  const flat = wanted.replace(/^ +(?!b")/gm, '');
  const indented = indentsOf(new Source(flat), 0, flat.length).reduceRight(
    (text, { start, end, column }) => text.slice(0, start) + ' '.repeat(column) + text.slice(end),
    flat,
  );
  expect(indented).toBe(wanted);
});
