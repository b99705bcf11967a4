import { DOWN, RIGHT, interval } from '../../../base/index.ts';
import {
  C,
  type ContextPart,
  assign,
  consists,
  push,
  pushNested,
  removes,
} from '../../../interpret/index.ts';
import type { ContextOperation, Key } from '../../../music/index.ts';
import { NIL, type Scm, alist, cons, list, sym } from '../../../scheme/index.ts';
import { NEO_MODERN, alterationGlyphTable, memoryRule } from '../../notes/accidentals/index.ts';
import { heightIncludingStaff } from '../../notes/spacing/index.ts';
import { BAR_KEYS } from '../../staves/bar-lines/index.ts';
import { caesuraToBarLine, caesuraToDivisio, printChantHyphen } from '../chant/index.ts';
import { kievanOverrides } from './kievan.ts';
import { P } from './words.ts';

type Settings = ContextOperation[];

/** Without a type, no bar line is drawn on those occasions. */
function barTypes(type: string | undefined, ...keys: Key<string>[]): Settings {
  return keys.map((key) => ({ kind: 'assign', property: key.name, value: type ?? NIL }));
}

function clef(glyph: string, position: number, middleC: number): Settings {
  return [
    assign(C.clefGlyph, `clefs.${glyph}`),
    assign(C.clefPosition, position),
    assign(C.middleCClefPosition, middleC),
    assign(C.middleCPosition, middleC),
    assign(C.clefTransposition, 0),
  ];
}

function custos(style: string): Settings {
  return [
    push('Custos', P.style, style),
    push('Custos', P.neutralPosition, 3),
    push('Custos', P.neutralDirection, DOWN),
  ];
}

/** Early music has no measures: a line may break anywhere, and accidentals hold for one note. */
function unmeasured(...rules: Scm[]): Settings {
  return [
    assign(C.forbidBreakBetweenBarLines, false),
    ...barTypes(undefined, C.measureBarType),
    { kind: 'assign', property: 'submeasureBarType', value: NIL },
    assign(C.extraNatural, false),
    assign(C.autoAccidentals, list(sym('Staff'), ...rules)),
    assign(C.autoCautionaries, NIL),
    assign(C.printKeyCancellation, false),
  ];
}

function withNeoModernAccidentals(): Settings {
  return unmeasured(memoryRule({ anyOctave: false, bars: 0 }), NEO_MODERN);
}

function sectionBars(type: string): Settings {
  const repeats = [C.doubleRepeatBarType, C.endRepeatBarType, C.startRepeatBarType];
  return barTypes(type, ...repeats, C.fineBarType, C.sectionBarType, C.underlyingRepeatBarType);
}

function segnoBars(): Settings {
  const repeats = [C.startRepeatSegnoBarType, C.endRepeatSegnoBarType, C.doubleRepeatSegnoBarType];
  return barTypes(
    'S-||',
    ...repeats,
    C.segnoBarType,
    C.fineSegnoBarType,
    C.fineStartRepeatSegnoBarType,
  );
}

function chantStaff(): Settings {
  return [
    ...unmeasured(memoryRule({ anyOctave: false, bars: -1 })),
    assign(C.caesuraType, alist({ breath: sym('varcomma') })),
    assign(C.caesuraTypeTransform, caesuraToBarLine),
    ...sectionBars('||'),
    ...segnoBars(),
    push('BreathingSign', P.extraSpacingWidth, interval(-1, 0)),
    push('BreathingSign', P.extraSpacingHeight, heightIncludingStaff),
  ];
}

/** Divisions take the place of bar lines. */
export function divisionSettings(): Settings {
  return [
    assign(C.caesuraTypeTransform, caesuraToDivisio),
    ...sectionBars(''),
    ...barTypes(undefined, C.doubleRepeatBarType, C.endRepeatBarType, C.startRepeatBarType),
    ...segnoBars(),
  ];
}

function dividedStaff(): Settings {
  return [
    ...chantStaff(),
    ...divisionSettings(),
    push('BarLine', P.hairThickness, 0.6),
    push('BarLine', P.thickThickness, 1.8),
    ...['BreathingSign', 'Divisio'].flatMap((grob) => [
      push(grob, P.fontSize, -2),
      push(grob, P.thickness, 1),
    ]),
    push('StaffSymbol', P.thickness, 0.6),
  ];
}

function mensuralStaff(): Settings {
  return [
    ...dividedStaff(),
    ...clef('mensural.g', -2, -6),
    ...custos('mensural'),
    push('TimeSignature', P.style, 'mensural'),
    assign(C.alterationGlyphs, alterationGlyphTable('alteration-mensural-glyph-name-alist')),
  ];
}

function vaticanaStaff(): Settings {
  const space = (grob: string, next: string, kind: string, amount: number): ContextOperation =>
    pushNested(grob, P.spaceAlist, [next], cons(sym(kind), amount));
  return [
    ...dividedStaff(),
    ...clef('vaticana.do', 1, 1),
    ...custos('vaticana'),
    push('StaffSymbol', P.lineCount, 4),
    push('StaffSymbol', P.ledgerLineThickness, interval(1, 0)),
    push('LedgerLineSpanner', P.lengthFraction, 0.9),
    assign(C.alterationGlyphs, alterationGlyphTable('alteration-vaticana-glyph-name-alist')),
    push('Dots', P.style, 'vaticana'),
    space('Clef', 'first-note', 'minimum-fixed-space', 1.4),
    space('LeftEdge', 'clef', 'extra-space', 0),
    space('BarLine', 'custos', 'minimum-space', 0.7),
    space('Custos', 'right-edge', 'extra-space', 0),
  ];
}

function petrucciStaff(): Settings {
  return [
    ...withNeoModernAccidentals(),
    ...barTypes('||', C.sectionBarType, C.startRepeatBarType),
    ...barTypes('|.', C.fineBarType),
    ...barTypes(undefined, C.doubleRepeatBarType, C.endRepeatBarType, C.underlyingRepeatBarType),
    ...['BarLine', 'SignumRepetitionis'].flatMap((grob) => [
      push(grob, P.hairThickness, 2.21),
      push(grob, P.kern, 2.9),
      push(grob, P.thickThickness, 2.9),
      push(grob, P.barExtent, interval(-2.5, 2.5)),
      push(grob, P.rounded, true),
    ]),
    push('StaffSymbol', P.thickness, 1.3),
    ...clef('petrucci.g', -2, -6),
    ...custos('mensural'),
  ];
}

function kievanStaff(): Settings {
  return [
    ...withNeoModernAccidentals(),
    assign(C.caesuraType, alist({ 'bar-line': '.' })),
    push('BarLine', P.thickThickness, 3),
    ...sectionBars('k'),
    ...clef('kievan.do', 0, 0),
  ];
}

function voices(): Record<string, Settings> {
  return {
    MensuralVoice: ['NoteHead', 'Rest', 'Flag'].map((grob) => push(grob, P.style, 'mensural')),
    PetrucciVoice: [
      push('NoteHead', P.style, 'petrucci'),
      push('Rest', P.style, 'mensural'),
      push('Stem', P.thickness, 1.7),
      push('Stem', P.length, 5),
    ],
    VaticanaVoice: [
      push('NoteHead', P.style, 'vaticana.punctum'),
      push('Episema', P.thickness, 1.6),
      ...['left', 'right'].map((end) =>
        pushNested('Episema', P.boundDetails, [end, 'padding'], 0.05),
      ),
    ],
    KievanVoice: [
      ...kievanOverrides(),
      assign(C.alterationGlyphs, alterationGlyphTable('alteration-kievan-glyph-name-alist')),
    ],
    GregorianTranscriptionVoice: [push('LigatureBracket', P.transparent, true)],
  };
}

/** Sections are parted by bar lines, where 2.24 has the divisions of chant. */
function revisedMensuralStaff(): Settings {
  return [
    ...removes('Divisio_engraver'),
    ...unmeasured(memoryRule({ anyOctave: false, bars: -1 })),
    assign(C.caesuraType, alist({ 'bar-line': '|' })),
    { kind: 'assign', property: C.caesuraTypeTransform.name, value: NIL },
    ...barTypes('||', C.sectionBarType),
    ...barTypes('|.', C.fineBarType),
    ...barTypes(undefined, C.underlyingRepeatBarType),
    ...barTypes(
      'S',
      C.segnoBarType,
      C.startRepeatSegnoBarType,
      C.endRepeatSegnoBarType,
      C.doubleRepeatSegnoBarType,
    ),
    ...barTypes('|.S', C.fineSegnoBarType, C.fineStartRepeatSegnoBarType),
    push('TimeSignature', P.style, 'mensural'),
    assign(C.alterationGlyphs, alterationGlyphTable('alteration-mensural-glyph-name-alist')),
  ];
}

function revisedContexts(): ContextPart[] {
  const marksEveryRepeat: ContextOperation = {
    kind: 'assign',
    property: 'printTrivialVoltaRepeats',
    value: true,
  };
  const settings: Record<string, Settings> = {
    MensuralStaff: [
      ...revisedMensuralStaff(),
      ...barTypes('|', C.startRepeatBarType),
      ...consists('Caesura_engraver', 'Signum_repetitionis_engraver'),
      push('BreathingSign', P.fontSize, 0),
      push('BreathingSign', P.thickness, 1.9),
    ],
    PetrucciStaff: [
      ...revisedMensuralStaff(),
      ...['BarLine', 'SignumRepetitionis'].map((grob) =>
        push(grob, BAR_KEYS.shortBarExtent, interval(-1.5, 1.5)),
      ),
    ],
    PetrucciVoice: [push('Flag', P.style, 'mensural')],
    KievanStaff: [
      assign(C.alterationGlyphs, alterationGlyphTable('alteration-kievan-glyph-name-alist')),
    ],
    GregorianTranscriptionStaff: [marksEveryRepeat],
    VaticanaStaff: [
      marksEveryRepeat,
      push('StaffSymbol', P.thickness, 0.5),
      push('Custos', P.lengthFraction, 2.8),
      push('BarLine', P.hairThickness, 0.65),
      ...['BreathingSign', 'Divisio'].map((grob) => push(grob, P.thickness, 1.3)),
    ],
    VaticanaVoice: [push('Episema', P.thickness, 2.5)],
  };
  return Object.entries(settings).map(([name, operations]) => ({
    name,
    dialect: '2.26',
    operations,
  }));
}

export function earlyContexts(): ContextPart[] {
  const others: Record<string, Settings> = {
    VaticanaScore: [
      push('SpacingSpanner', P.packedSpacing, true),
      ...['StaffSymbol', 'LedgerLineSpanner'].map((grob) => push(grob, P.color, list(1, 0, 0))),
    ],
    MensuralStaff: mensuralStaff(),
    PetrucciStaff: petrucciStaff(),
    VaticanaStaff: vaticanaStaff(),
    KievanStaff: kievanStaff(),
    GregorianTranscriptionStaff: chantStaff(),
    GregorianTranscriptionLyrics: [push('LyricRepeatCount', P.parentAlignmentX, RIGHT)],
    VaticanaLyrics: [
      push('LyricText', P.fontSize, -4),
      push('LyricHyphen', P.stencil, printChantHyphen),
      push('LyricHyphen', P.fontSeries, 'normal'),
      push('LyricHyphen', P.fontSize, -4),
    ],
  };
  return [
    ...Object.entries(others).map(([name, operations]) => ({ name, operations })),
    ...Object.entries(voices()).map(([name, operations]) => ({
      name,
      operations: [...operations, assign(C.autoBeaming, false)],
    })),
    ...revisedContexts(),
  ];
}
