// One-line faults for the engraver. Each changes the first match of `find` in a folder of
// engine/src, and the gate must report it in words that start as the pattern `names` says.

/** A fault in the first line that matches `find` in the definition of a grob. */
function inGrob(grob, find, put, names = grob) {
  return {
    name: `${grob} with ${put.trim()}`,
    folder: 'notation',
    after: `name: '${grob}',`,
    find,
    put,
    names,
  };
}

function inWriter(name, find, put, names, folder = 'output') {
  return { name, folder, find, put, names };
}

export const LONGER_STEMS = inGrob(
  'Stem',
  / lengths: list\(3\.5, 3\.5, 3\.5/,
  ' lengths: list(3.6, 3.6, 3.6',
);

export const FAULTS = [
  LONGER_STEMS,
  inGrob('Stem', /thickness: 1\.3/, 'thickness: 1.5'),
  inGrob('Beam', /beamThickness: 0\.48/, 'beamThickness: 0.5'),
  inGrob('BarLine', /hairThickness: 1\.9/, 'hairThickness: 2.4'),
  inGrob('BarNumber', /padding: 1,/, 'padding: 1.3,'),
  inGrob('TextScript', /staffPadding: 0\.5/, 'staffPadding: 1.5'),
  inGrob('Hairpin', /height: 0\.6666/, 'height: 0.75'),
  inGrob('Fingering', /fontSize: -5/, 'fontSize: -4'),
  inGrob('Rest', /voicedPosition: 4/, 'voicedPosition: 6'),
  inGrob('DynamicText', /selfAlignmentX: 0/, 'selfAlignmentX: 0.3'),
  inGrob('SpacingSpanner', /spacingIncrement: 1\.2/, 'spacingIncrement: 1.25', 'Note spacing'),
  {
    name: 'dots further from their notes',
    folder: 'notation/notes/dots',
    find: /column\.number\(P\.padding\)/,
    put: '$& + 0.1',
    names: 'Dots',
  },
  {
    name: 'scripts further from their notes',
    folder: 'notation/expression/scripts',
    find: /\{ padding: 0\.2, /,
    put: '{ padding: 0.45, ',
    names: 'Script',
  },
  {
    name: 'a deeper indent',
    folder: 'layout/paper',
    find: /'indent-default': 15/,
    put: "'indent-default': 16",
    names: 'StaffSymbol',
  },
  {
    name: 'the wrong glyph for a rest',
    folder: 'notation/notes/rests',
    find: /`rests\.\$\{log\}`/,
    put: '`rests.${log === 3 ? 4 : log}`',
    names: 'Rest',
  },
  {
    name: 'the wrong glyph for a flag',
    folder: 'notation/notes/stems',
    after: 'function flagGlyphName',
    find: /\$\{form\}\$\{stemLog\(stem\)\}/,
    put: '${form}${Math.max(4, stemLog(stem))}',
    names: 'Flag',
  },
  {
    name: 'the lines of a title further apart',
    folder: 'notation/parts/titles',
    find: /TITLE_LINE_SKIP = /,
    put: '$&1 + ',
    names: 'PageText moved',
  },
  {
    name: 'the rasteriser draws lighter',
    folder: 'output/png',
    find: /\(sum \* 255/,
    put: '(sum * 254',
    names: 'Pixels',
  },
  {
    name: 'messages name the wrong column',
    folder: 'base',
    find: /\$\{place\.column\}/,
    put: '${place.column + 1}',
    names: 'Log',
  },
  {
    name: 'each line is spaced three times',
    folder: 'layout/lines',
    find: /this\.measures\.fit\(from, to\)/,
    put: '($&, $&, $&)',
    names: 'Work',
  },
  inWriter(
    'every PDF page is blank',
    /packStream\(operators\.bytes,/,
    'packStream(new Uint8Array(),',
    'PDF is blank',
  ),
  inWriter(
    'PDF glyphs get the wrong codes',
    /\/Differences\[1/,
    '/Differences[2',
    'PDF (has|lacks) ink',
  ),
  inWriter(
    'the table of a PDF is off by a byte',
    /\.whole\(offset\)/,
    '.whole(offset + 1)',
    'PDF is malformed',
  ),
  inWriter('no SVG is closed', /<\/svg>/, '', 'SVG is malformed'),
  inWriter('SVG rectangles lie a space too low', /at\.y - y\.hi/, '$& + 1', 'SVG (has|lacks) ink'),
  inWriter(
    'PostScript lacks an operator',
    /\/f \/fill load def /,
    '',
    'PostScript cannot be drawn',
  ),
  {
    ...inWriter(
      'PostScript fills no stroked shape',
      /gsave fill grestore stroke/,
      'stroke',
      'PostScript lacks ink',
    ),
    // It lies in the prologue, so every file is rewritten, but only pages with such shapes are harmed.
    harms: ['Beam', 'Slur', 'Tie'],
  },
  inWriter(
    'MIDI notes are softer',
    /key, velocity\] \}/,
    'key, velocity >> 1] }',
    'MIDI notes softer',
  ),
  inWriter(
    'MIDI is twice as fast',
    /MICROSECONDS_PER_MINUTE = 60e6/,
    'MICROSECONDS_PER_MINUTE = 30e6',
    'MIDI tempo changed',
  ),
  inWriter(
    'red and blue are swapped',
    /at, ink\.color\)/,
    'at, [ink.color[2], ink.color[1], ink.color[0], ink.color[3]])',
    '\\w+ .* → ',
  ),
  inWriter(
    'SVG loses its colours',
    /if \(color === BLACK\) return '';/,
    "return '';",
    'SVG has (other colours|ink)',
  ),
  inWriter(
    'links lose their last letter',
    /return encoded\(target, /,
    'return encoded(target.slice(0, -1), ',
    '(PDF|SVG|PostScript) links changed',
  ),
  inWriter(
    'PDF links lead to the first page',
    /reference\(page\.object\)/,
    'reference(this.pages[0].object)',
    'PDF (links|bookmarks) changed',
  ),
  inWriter(
    'the title is left out of the metadata',
    /'Title Subtitle /,
    "'Subtitle ",
    'PDF metadata lost',
  ),
];
