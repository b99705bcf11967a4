import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { engraveText, marksOf, textsOf } from '../../testing.ts';
import { imported, played } from '../testing.ts';

const TYPES = { 48: 'whole', 24: 'half', 12: 'quarter', 6: 'eighth', 3: '16th' };

/** `note('F#4', 12)`: twelve divisions are a quarter. `+` makes it part of a chord, and `r` is a rest. */
function note(name, duration, more = '') {
  const [, chord, step, sign, octave] = /^(\+?)(\w)([#b]?)(\d?)$/.exec(name) ?? [];
  const alter = { '#': 1, b: -1 }[sign] ?? 0;
  const sound =
    step === 'r'
      ? '<rest/>'
      : `<pitch><step>${step}</step><alter>${alter}</alter><octave>${octave}</octave></pitch>`;
  const type = TYPES[duration] && !more.includes('<type') ? `<type>${TYPES[duration]}</type>` : '';
  return `<note>${chord && '<chord/>'}${sound}<duration>${duration}</duration>${type}${more}</note>`;
}
const back = (duration) => `<backup><duration>${duration}</duration></backup>`;
const on = (voice, staff = 1) => `<voice>${voice}</voice><staff>${staff}</staff>`;
const marked = (inner) => `<notations>${inner}</notations>`;
const direction = (inner, more = '') =>
  `<direction><direction-type>${inner}</direction-type>${more}</direction>`;
const barLine = (location, inner) => `<barline location="${location}">${inner}</barline>`;
const ratio = (type, actual, normal) =>
  `<type>${type}</type><time-modification><actual-notes>${actual}</actual-notes><normal-notes>${normal}</normal-notes></time-modification>`;
const sung = (text, syllabic = 'single') =>
  `<lyric><syllabic>${syllabic}</syllabic><text>${text}</text></lyric>`;
const START =
  '<attributes><divisions>12</divisions><time><beats>2</beats><beat-type>4</beat-type></time></attributes>';
const LIST = '<part-list><score-part id="P"><part-name>Flute</part-name></score-part></part-list>';

function score(...bars) {
  const measures = bars.map(
    (bar, index) => `<measure number="${index + 1}">${index ? '' : START}${bar}</measure>`,
  );
  return `<score-partwise>${LIST}<part id="P">\n${measures.join('\n')}</part></score-partwise>`;
}
const read = (...bars) => imported('musicxml', score(...bars));
const SIMPLE = score(note('C5', 12) + note('F#4', 12), note('Bb5', 24));

test('a part is a variable of relative pitches, a bar to a line', () => {
  expect(imported('musicxml', SIMPLE).text).toContain(`flutePart = \\relative c'' {
  \\time 2/4
  c4 fis, | % 1
  bes'2 | % 2
}`);
});

describe('the forms of a file', () => {
  const wanted = imported('musicxml', SIMPLE).text;
  const wide = Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${SIMPLE}`, 'utf16le');
  const container = '<container><rootfiles><rootfile full-path="b/s.xml"/></rootfiles></container>';
  test.each(
    Object.entries({
      'UTF-16': wide,
      'big-endian UTF-16': Buffer.from(wide).swap16(),
      'an archive': zipSync({
        'a.xml': strToU8('<a/>'),
        'META-INF/container.xml': strToU8(container),
        'b/s.xml': wide,
      }),
      'a DTD that is nowhere': `<!DOCTYPE score-partwise SYSTEM "absent.dtd">${SIMPLE}`,
      timewise: SIMPLE.replace(/<\/?part( id="P")?>/g, '')
        .replaceAll('partwise', 'timewise')
        .replace(/<measure.*?>/g, '$&<part id="P">')
        .replaceAll('</measure>', '</part></measure>'),
    }),
  )('%s', (_, source) => expect(imported('musicxml', source).text).toBe(wanted));

  test('entities and archives are bounded, and no file is read for an entity', () => {
    const withEntity = (declaration, uses) =>
      imported(
        'musicxml',
        `<!DOCTYPE a [${declaration}]>${SIMPLE.replace('Flute', '&e;'.repeat(uses))}`,
      );
    expect(withEntity('<!ENTITY e "Fl&#251;te">', 1).text).toContain('"Flûte"');
    expect(withEntity(`<!ENTITY e "${'a'.repeat(2000)}">`, 2000).messages).toEqual([
      'its entities expand to over 1 MB',
    ]);
    expect(withEntity('<!ENTITY d "aa"><!ENTITY e "&d;&d;">', 1).text).toContain('"&e;"');
    expect(withEntity('<!ENTITY e SYSTEM "package.json">', 1).text).toContain('"&e;"');
    const archive = Buffer.from(zipSync({ 's.xml': strToU8(SIMPLE) }, { level: 0 }));
    archive.writeUInt32LE(2 ** 30, archive.indexOf('PK\x01\x02') + 24);
    expect(imported('musicxml', archive).messages).toEqual(["`s.xml' unpacks to over 128 MB"]);
  });

  test('what is no score is refused', () => {
    expect(imported('musicxml', '<html/>').messages[0]).toMatch(/^not a MusicXML score/);
    expect(imported('musicxml', SIMPLE.slice(0, -40)).messages[0]).toMatch(/^not well-formed XML/);
  });
});

describe('untidy files keep every note at its time', () => {
  test('one voice number on two staves, and a new number in each bar', () => {
    const { text } = read(
      note('E5', 24, on(1)) + back(24) + note('C3', 24, on(1, 2)),
      note('D5', 24, on(9)) + back(99) + note('G3', 12, on('x', 2)),
    );
    expect(text.match(/^\w+(?= =)/gm)).toEqual(['fluteUpper', 'fluteLower']);
    expect(played(text)).toEqual(['48@0+2', '76@0+2', '55@2+1', '74@2+2']);
  });

  test('bars that are too long or too short, and a chord of two lengths', () => {
    const { text, messages } = read(
      note('C4', 12),
      note('D4', 24) + note('E4', 12),
      note('F4', 12),
      note('G4', 24) + note('+B4', 12),
    );
    expect(played(text)).toEqual(['60@0+1', '62@1+2', '64@3+1', '65@4+1', '67@5+2', '71@5+1']);
    expect(text).toContain('\\partial 4');
    expect(messages).toEqual([
      '2: the bar holds more than its time signature says, and is lengthened',
    ]);
  });

  test('triplets that the divisions cannot express, with no brackets', () => {
    const rounded = [85, 85, 86]
      .map((duration) => note('A4', duration, ratio('eighth', 3, 2)))
      .join('');
    const { bars } = read(
      `<attributes><divisions>256</divisions></attributes>${rounded}${rounded}${back(256)}${note('C4', 256, `${on(2)}<type>quarter</type>`)}`,
    );
    expect(bars).toEqual([
      '\\voiceOne \\tuplet 3/2 { a8 a a } \\tuplet 3/2 { a a a }',
      's4 \\voiceTwo c',
    ]);
  });

  test('a whole rest fills a bar of any length', () => {
    expect(read(note('r', 48), note('C4', 24)).bars).toEqual(['R2', 'c2']);
  });

  test('notes without a type are tied where no one value fits', () => {
    const { bars } = read(note('C4', 15) + note('r', 9));
    expect(bars).toEqual(['c4~ c16 r8.']);
  });

  test('spans that never close are named with their bars', () => {
    const { text, messages } = read(
      note('C4', 24),
      direction('<wedge type="crescendo"/>') +
        note('D4', 24, `<tie type="start"/>${marked('<slur type="start"/><schleifer/>')}`),
      note('E4', 24),
    );
    expect(messages).toEqual([
      '2: not imported: <schleifer>',
      '2: not imported: a slur that never ends',
      '2: a hairpin that never ends is ended with its bar',
      '2: a tie that leads to no note of its voice is left open',
    ]);
    expect(played(text)).toHaveLength(3);
  });
});

test('a voice changes staff, and signs within a note wait for their time', () => {
  const { bars, text } = read(
    direction('<wedge type="crescendo"/>') +
      direction('<wedge type="stop"/>', '<offset>12</offset>') +
      note('C5', 24, on(1)),
    note('C5', 12, on(1)) + note('C3', 12, on(1, 2)),
  );
  expect(bars.slice(0, 2)).toEqual(['\\after 4 \\! c2\\<', 'c4 \\change Staff = "fluteLower" c,,']);
  expect(marksOf(text, 'Hairpin')).toHaveLength(1);
});

test('a pedal that is held to the end is lifted within the last note', () => {
  const { bars } = read(
    direction('<pedal type="start"/>') + note('C5', 24) + direction('<pedal type="stop"/>'),
  );
  expect(bars).toEqual(['\\after 4. \\sustainOff c2\\sustainOn']);
});

test('grace notes on one staff do not double the signatures of another', () => {
  const grace =
    '<note><grace slash="yes"/><pitch><step>D</step><octave>5</octave></pitch><type>eighth</type></note>';
  const { text } = read(grace + note('C5', 24, on(1)) + back(24) + note('C4', 24, on(2, 2)));
  expect(marksOf(text, 'TimeSignature')).toHaveLength(2);
});

test('endings of other lengths than the bar leave all voices in step', () => {
  const both = (duration) =>
    note('G4', duration, on(1)) + back(duration) + note('C4', duration, on(2));
  const { text } = read(
    both(24),
    barLine('left', '<ending type="start" number="1"/>') +
      both(12) +
      barLine('right', '<ending type="stop" number="1"/><repeat direction="backward"/>'),
    barLine('left', '<ending type="start" number="2"/>') + both(24),
    both(24),
  );
  expect(text).toMatch(/\\repeat volta 2 \{[^]*\\volta 1 \{[^]*\\volta 2 \{/);
  expect(played(text)).toHaveLength(8);
});

test('each syllable stands under its own note, whatever the slurs', () => {
  const { text } = read(
    note('C5', 12, marked('<slur type="start"/>') + sung('one')) +
      note('D5', 12, marked('<slur type="stop"/>') + sung('two')),
    note('E5', 12) + note('F5', 12, sung('4')),
  );
  const marks = marksOf(text);
  const heads = marks.filter(({ grob }) => grob === 'NoteHead');
  const under = marks
    .filter(({ grob }) => grob === 'LyricText')
    .map(({ left, right }) => heads.findIndex((head) => head.left < right && head.right > left));
  expect(under).toEqual([0, 1, 3]);
});

test('chord symbols sound their degrees', () => {
  const chord = (kind, more = '') =>
    `<harmony><root><root-step>C</root-step></root><kind>${kind}</kind>${more}</harmony>${note('r', 24)}`;
  const ninth =
    '<degree><degree-value>9</degree-value><degree-alter>0</degree-alter><degree-type>add</degree-type></degree>';
  const { text } = read(
    chord('major-minor'),
    chord('minor', ninth),
    chord('half-diminished'),
    chord('power'),
  );
  const keys = (start) =>
    played(text).flatMap((each) => (each.includes(`@${start}+`) ? Number.parseInt(each) - 60 : []));
  expect([0, 2, 4, 6].map(keys)).toEqual([
    [0, 3, 7, 11],
    [0, 3, 7, 14],
    [0, 3, 6, 10],
    [0, 7],
  ]);
});

test('a transposing instrument sounds its pitch, a drum its key, and a tablature shows its fret', () => {
  const transposed = `<attributes><transpose><diatonic>-1</diatonic><chromatic>-2</chromatic></transpose></attributes>`;
  expect(played(read(transposed + note('C5', 24)).text)).toEqual(['70@0+2']);
  const drum = score(
    '<note><unpitched><display-step>G</display-step><display-octave>5</display-octave></unpitched><duration>24</duration><instrument id="I"/></note>',
  ).replace(
    '</score-part>',
    '<midi-instrument id="I"><midi-unpitched>57</midi-unpitched></midi-instrument>$&',
  );
  expect(played(imported('musicxml', drum).text)).toEqual(['56@0+2']);
  const strings = [...'GD'].map(
    (step, index) =>
      `<staff-tuning line="${index + 1}"><tuning-step>${step}</tuning-step><tuning-octave>${index + 3}</tuning-octave></staff-tuning>`,
  );
  const tab = `<attributes><clef><sign>TAB</sign></clef><staff-details>${strings.join('')}</staff-details></attributes>`;
  expect(
    textsOf(
      read(tab + note('E4', 24, marked('<technical><string>2</string><fret>9</fret></technical>')))
        .text,
      'TabNoteHead',
    ),
  ).toEqual(['9']);
});

test("a file's words stay words", () => {
  const words = String.raw`" #(display 1) \" $(display 2) %} \bar`;
  const source = score(
    ['words', 'rehearsal'].map((name) => direction(`<${name}>${words}</${name}>`)).join('') +
      direction(`<dynamics><other-dynamics>${words}</other-dynamics></dynamics>`) +
      barLine('left', `<ending type="start" number="1">${words}</ending>`) +
      note(
        'C5',
        24,
        sung(words) +
          marked(`<technical><fingering>${words}</fingering><pluck>${words}</pluck></technical>`),
      ),
  )
    .replace('Flute', () => words)
    .replace('number="1"', 'number="1&#10;#(display 3)"')
    .replace('<part-list>', () => `<movement-title>${words}</movement-title><part-list>`);
  const { log, printed, signature } = engraveText(imported('musicxml', source).text);
  expect([log, printed]).toEqual(['', '']);
  const [page] = signature.pages;
  expect([page, ...page.systems.flat()].filter(({ text }) => text?.includes(words))).toHaveLength(
    9,
  );
});
