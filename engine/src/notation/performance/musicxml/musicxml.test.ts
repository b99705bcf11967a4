import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { engraveText } from '../../../testing.ts';

interface Node {
  name: string;
  attributes: Record<string, string>;
  children: Node[];
  text: string;
}

function parse(text: string): Node {
  const stack: Node[] = [{ name: '', attributes: {}, children: [], text: '' }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const node = { name, attributes, children: [], text: '' };
    stack.at(-1).children.push(node);
    stack.push(node);
  });
  parser.on('text', (each) => (stack.at(-1).text += each));
  parser.on('closetag', () => stack.pop());
  parser.write(text).close();
  return stack[0];
}

function exported(source: string) {
  const { files, diagnostics } = engraveText(source, { formats: ['musicxml'], signature: false });
  const root = parse(new TextDecoder().decode(files.at(-1).bytes));
  return { root, messages: diagnostics.map(({ message }) => message) };
}

function find(node: Node, name: string): Node[] {
  return node.children.flatMap((each) => (each.name === name ? [each] : find(each, name)));
}

const textIn = (node: Node, name: string) => find(node, name)[0]?.text;

/** An element as its attributes' values and then its contents; an empty child gives its name. */
function brief(node: Node): string {
  const inner = node.children.map((each) => brief(each) || each.name);
  return [...Object.values(node.attributes), node.text.trim(), ...inner].filter(Boolean).join(' ');
}

function all(source: string, name: string): string[] {
  const { root, messages } = exported(source);
  expect(messages).toEqual([]);
  return find(root, name).map(brief);
}

const VALUES = { breve: 8, whole: 4, half: 2, quarter: 1, eighth: 0.5, '16th': 0.25 };

/** Each note as `pitch@start+length` in quarters. Its written value must come to that length too. */
function notesOf(source: string): string[] {
  const [part] = find(exported(source).root, 'part');
  const divisions = Number(textIn(part, 'divisions'));
  const round = (value: number) => Number(value.toFixed(3));
  let [time, start] = [0, 0];
  return part.children.flatMap(({ children }) =>
    children.flatMap((node) => {
      const length = Number(textIn(node, 'duration') ?? 0) / divisions;
      if (node.name === 'backup') time -= length;
      if (node.name === 'forward') time += length;
      if (node.name !== 'note') return [];
      if (find(node, 'chord').length === 0) [start, time] = [time, time + length];
      const ratio =
        Number(textIn(node, 'normal-notes') ?? 1) / Number(textIn(node, 'actual-notes') ?? 1);
      const written = VALUES[textIn(node, 'type')] * (2 - 0.5 ** find(node, 'dot').length) * ratio;
      if (length > 0 && textIn(node, 'type')) expect(written).toBeCloseTo(length);
      const tie = find(node, 'tie').some(({ attributes }) => attributes.type === 'start')
        ? '~'
        : '';
      const step = textIn(node, 'step');
      return step
        ? [`${step}${textIn(node, 'octave')}@${round(start)}+${round(length)}${tie}`]
        : [];
    }),
  );
}

test.each([
  ['chords and voices', "<< { <c' e'>2 d' } \\\\ { s4 g2. } >>", 'C4@0+2 E4@0+2 D4@2+2 G3@1+3'],
  ['a note across a bar line', "{ r2. c'2~ c'4 }", 'C4@3+1~ C4@4+1~ C4@5+1'],
  ['scaled durations', "{ c'4*2/3 d'2*1/2 s4*1/3 e'4*2 }", 'C4@0+0.667 D4@0.667+1 E4@2+2'],
  [
    'a tuplet across a bar line',
    "{ r2. \\tuplet 3/2 { c'4 d' e' } }",
    'C4@3+0.667 D4@3.667+0.333~ D4@4+0.333 E4@4.333+0.667',
  ],
  [
    'nested tuplets',
    "\\tuplet 3/2 { c'4 \\tuplet 5/4 { d'8 s4. e'8 } }",
    'C4@0+0.667 D4@0.667+0.267 E4@1.733+0.267',
  ],
  ['two lengths in one voice', "\\new Voice << c'2 { e'4 f' } >>", 'C4@0+2 E4@0+1 F4@1+1'],
  ['graces', "{ \\grace c'8 \\afterGrace d'1 e'8 f'4 }", 'C4@0+0 D4@0+4 E4@4+0 F4@4+1'],
  [
    'a rest of two bars beside graces',
    "<< { R1*2 c'1 } \\\\ { s1 \\grace d'8 e'1 } >>",
    'D4@4+0 E4@4+4 C4@8+4',
  ],
  ['a tremolo', "\\repeat tremolo 4 { c'16 d' }", 'C4@0+1 D4@1+1'],
  ['a percent repeat', "\\repeat percent 2 { c'1 }", 'C4@0+4 C4@4+4'],
  ['a compressed rest', "\\compressMMRests { R1*3 c'1 }", 'C4@12+4'],
  [
    'Scheme',
    "{ #(make-sequential-music (list #{ c'4 #} #{ \\transpose c d c'4 #})) }",
    'C4@0+1 D4@1+1',
  ],
])('%s: each note keeps its time', (_, source, notes) => {
  expect(notesOf(source).join(' ')).toBe(notes);
});

test('upbeats, repeats within a bar and cadenzas divide the measures', () => {
  const source = `{ \\partial 4 c'4 | c'2 \\repeat volta 3 { c'2 } \\alternative { { c'1 } { c'1 } }
    \\cadenzaOn c'1 c'4 \\cadenzaOff \\bar "||" c'1 \\bar "|." }`;
  const measures = find(exported(source).root, 'measure');
  expect(
    measures.map((each) =>
      [...Object.values(each.attributes), ...find(each, 'barline').map(brief)].join(),
    ),
  ).toEqual([
    '0,yes',
    '1',
    'X1,yes,left heavy-light forward',
    '2,left 1, 2 start 1. 2.,right light-heavy 1, 2 stop backward 3',
    '3,left 3 start 3.,right 3 discontinue',
    '4,right light-light',
    'X2,yes,right light-heavy',
  ]);
});

test('a piano is one part whose voices change staff; other groups hold parts', () => {
  const source = `<< \\new ChoirStaff << \\new Staff \\with { instrumentName = "S" } c'1 \\new Staff c'1 >>
    \\new PianoStaff \\with { instrumentName = "Piano" } <<
      \\new Staff = "up" { c'2 \\change Staff = "down" c'2 } \\new Staff = "down" { \\clef bass c1 } >> >>`;
  expect(all(source, 'part-list')).toEqual([
    'start 1 bracket no P1 S P2 part-name stop 1 P3 Piano',
  ]);
  const piano = find(exported(source).root, 'part')[2];
  const places = find(piano, 'note').map(
    (note) => `${textIn(note, 'voice')}/${textIn(note, 'staff')}`,
  );
  expect(places).toEqual(['1/1', '1/2', '5/2']);
  expect(find(piano, 'clef').map(brief)).toEqual(['1 G 2', '2 F 4']);
});

test.each([
  [
    'key',
    "{ \\key fis \\minor c'1 \\key d \\dorian c'1 \\set Staff.keyAlterations = #'((3 . 1/2) (6 . -1/2)) c'1 }",
    ['3 minor', '0 dorian', 'F 1 B -1'],
  ],
  [
    'time',
    "{ c'1 \\numericTimeSignature \\time 2/2 c'1 \\time 5/8 c'2 }",
    ['common 4 4', '2 2', '5 8'],
  ],
  ['time', "{ \\time 2/2 \\set Staff.timeSignatureFraction = 4/4 c'1 }", ['common 4 4']],
  ['clef', '{ \\clef "treble_8" c4 \\clef tenor c4 }', ['G 2 -1', 'C 4']],
  ['transpose', "{ \\transposition bes, c'1 }", ['-1 -2 -1']],
  [
    'beam',
    "{ c'8. c'16 c'16 c'8. }",
    ['1 begin', '1 end', '2 backward hook', '1 begin', '2 forward hook', '1 end'],
  ],
  ['accidental', "{ fis'4 fis' f'? c'! }", ['sharp', 'yes yes natural', 'natural']],
  [
    'slur',
    "{ \\slurDashed c'4\\(^( d') \\slurSolid e'( f')\\) }",
    ['start above dashed 1', 'start 2', 'stop 1', 'start 1', 'stop 2', 'stop 1'],
  ],
  ['grace', "{ \\acciaccatura c'8 d'4 \\appoggiatura c'8 d'4 }", ['yes', '']],
  [
    'notations',
    "{ c'4-. c'\\prall c'\\fermata c':16 <c'-1 e'-3> c'\\bendAfter #2 }",
    ['staccato', 'above', 'upright normal', 'single 2', 'below 1', 'above 3', 'doit'],
  ],
  ['arpeggiate', "{ \\arpeggioArrowDown <c' e'>1\\arpeggio }", ['down', 'down']],
  [
    'direction',
    "<< { c'1 } \\new Dynamics { s4\\p\\< s s\\sfz s } >>",
    ['below p', 'below crescendo 1', 'below stop 1 2', 'below sfz 2'],
  ],
  [
    'direction',
    "{ \\tempo Fast 4. = 60 \\mark \\default \\ottava 1 c'''4\\sustainOn \\ottava 0 c'\\sustainOff }",
    [
      'above bold Fast quarter beat-unit-dot 60 90',
      'above A',
      'above down 8 1',
      'below start no',
      'above stop 8 1',
      'below stop no',
    ],
  ],
  [
    'lyric',
    "<< { c'4 d' e'( f') g' } \\addlyrics { \\set stanza = \"1.\" a -- b c __ d~e } \\addlyrics { x } >>",
    ['1 begin 1.\u00a0a', '2 single x', '1 end b', '1 single c extend', '1 single d ‿ single e'],
  ],
  [
    'harmony',
    "<< \\chords { bes4:m7/f c:7.9- r g:sus4 } { c'1 } >>",
    ['B -1 minor-seventh F', 'C dominant 9 -1 add 1', 'C N.C. none 2', 'G suspended-fourth 3'],
  ],
  [
    'figured-bass',
    '<< { c1 } \\figures { s2 <6+ 4>4 <_-> } >>',
    ['figure 2', 'sharp 6 4 1', 'flat 1'],
  ],
  ['sound', "\\score { { c'1 } \\layout { } \\midi { \\tempo 2 = 50 } }", ['100']],
  ['words', "{ c'1^\\markup \\italic { \\concat { B \\flat } \\note {4.} #1 } }", ['italic B♭ ♩.']],
  ['non-arpeggiate', "{ \\arpeggioBracket <e' c'>1\\arpeggio }", ['top', 'bottom']],
  ['part-name', '{ \\set Staff.instrumentName = A c1 \\set Staff.instrumentName = B c1 }', ['A']],
  [
    'articulations',
    "\\new Staff << { c'2 \\caesura c' } \\new Voice { s1 \\breathe } >>",
    ['caesura', 'breath-mark'],
  ],
  ['unpitched', '\\drums { bd4 sn }', ['F 4', 'C 5']],
  ['midi-instrument', '\\drums { bd4 sn }', ['P1-bassdrum 10 37', 'P1-snare 10 39']],
  ['technical', '\\new TabStaff { <a, e>4 b\\3 }', ['5 0', '4 2', '3 4']],
  [
    'work',
    '\\header { title = \\markup \\bold "A <b> & \\"c\\"" opus = "Op. 1" } { c1 }',
    ['Op. 1 A <b> & "c"'],
  ],
])('%s is carried over', (name, source, expected) => {
  expect(all(source, name)).toEqual(expected);
});

test('what cannot be carried is named', () => {
  const source =
    "\\markup Preface { \\makeClusters { c'4 e' } c'4\\signumcongruentiae^\\markup { a \\draw-line #'(1 . 1) } }";
  expect(exported(source).messages).toEqual(
    [
      'text outside a score',
      'the sign signumcongruentiae',
      '\\draw-line within text',
      'ClusterSpanner',
    ].map((what) => `not supported: ${what} in MusicXML`),
  );
});

test('a rest of more bars than can be written is refused', () => {
  const { log } = engraveText('\\compressMMRests R1*999999999', {
    formats: ['musicxml'],
    signature: false,
  });
  expect(log).toContain('more than 100000 bars in MusicXML');
});

test('each printed score is a file; alone it needs no layout, and it changes no page', () => {
  const source = "{ c'1 } \\score { { d'1 } \\midi { } } { e'1 }";
  const alone = engraveText(source, { formats: ['musicxml'], signature: false });
  expect(alone.files.map(({ name }) => name)).toEqual([
    'test.midi',
    'test.musicxml',
    'test-1.musicxml',
  ]);
  expect([alone.pages, alone.profile.counters.systemGrobs]).toEqual([[], 0]);
  const both = engraveText(source, { formats: ['svg', 'musicxml'] });
  expect(both.pages).toEqual(engraveText(source, { formats: ['svg'] }).pages);
  expect(both.files.slice(1)).toEqual(alone.files);
});
