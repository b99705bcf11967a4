import { type Compilation, Slot } from '../../../base/index.ts';

export interface ClefKind {
  readonly glyph: string;
  /** The staff position of the line that the clef marks. */
  readonly position: number;
  /** In steps. */
  readonly transposition: number;
  /** The steps from that line to middle C. */
  readonly toMiddleC: number;
}

const TO_MIDDLE_C = { G: -4, C: 0, F: 4, lowG: 3 };

/** Names, glyph, the note that it marks, and its line of five, counted from the bottom. */
type Row = readonly [names: string, glyph: string, note: keyof typeof TO_MIDDLE_C, line: number];

const SINGLE_CLEFS: readonly Row[] = [
  ['treble violin G G2', 'G', 'G', 2],
  ['french', 'G', 'G', 1],
  ['GG', 'GG', 'lowG', 2],
  ['tenorG', 'tenorG', 'lowG', 2],
  ['soprano', 'C', 'C', 1],
  ['mezzosoprano', 'C', 'C', 2],
  ['alto C', 'C', 'C', 3],
  ['tenor', 'C', 'C', 4],
  ['baritone', 'C', 'C', 5],
  ['varC altovarC', 'varC', 'C', 3],
  ['tenorvarC', 'varC', 'C', 4],
  ['baritonevarC', 'varC', 'C', 5],
  ['varbaritone baritonevarF', 'F', 'F', 3],
  ['bass F', 'F', 'F', 4],
  ['subbass', 'F', 'F', 5],
  ['percussion', 'percussion', 'C', 3],
  ['varpercussion', 'varpercussion', 'C', 3],
  ['tab', 'tab', 'C', 3],
  ['hufnagel-do-fa', 'hufnagel.do.fa', 'C', 5],
  ['mensural-f', 'mensural.f', 'F', 4],
  ['mensural-g1', 'mensural.g', 'G', 1],
  ['mensural-g mensural-g2', 'mensural.g', 'G', 2],
  ['petrucci-f', 'petrucci.f', 'F', 4],
  ['petrucci-g1', 'petrucci.g', 'G', 1],
  ['petrucci-g petrucci-g2', 'petrucci.g', 'G', 2],
  ['kievan-do', 'kievan.do', 'C', 3],
];

/** The early clefs that are named by their line. Chant has four lines, between those of five. */
function numberedClefs(): Row[] {
  const chant = ['vaticana', 'medicaea', 'hufnagel'].flatMap((style) => [
    ...[1, 2, 3].map((n): Row => [`${style}-do${n}`, `${style}.do`, 'C', n + 1.5]),
    ...[1, 2].map((n): Row => [`${style}-fa${n}`, `${style}.fa`, 'F', n + 1.5]),
  ]);
  const mensural = [1, 2, 3, 4, 5].flatMap((n): Row[] => [
    ...['mensural', 'blackmensural', 'neomensural'].map((style): Row => [
      `${style}-c${n}`,
      `${style}.c`,
      'C',
      n,
    ]),
    [`petrucci-c${n}`, `petrucci.c${n}`, 'C', n],
  ]);
  return [
    ...chant,
    ...mensural,
    ...[2, 3, 4, 5].map((n): Row => [`mensural-f${n}`, 'mensural.f', 'F', n]),
    ...[2, 3, 4, 5].map((n): Row => [`petrucci-f${n}`, 'petrucci.f', 'F', n]),
  ];
}

/** The clefs by name; a file may add its own. */
export const CLEF_KINDS: Slot<Map<string, ClefKind>> = new Slot(() => {
  const kinds = new Map<string, ClefKind>();
  for (const [names, glyph, note, line] of [...SINGLE_CLEFS, ...numberedClefs()]) {
    const kind = {
      glyph: `clefs.${glyph}`,
      position: 2 * (line - 3),
      transposition: 0,
      toMiddleC: TO_MIDDLE_C[note],
    };
    for (const name of names.split(' ')) kinds.set(name, kind);
  }
  return kinds.set('moderntab', {
    glyph: 'markup.moderntab',
    position: 0,
    transposition: 0,
    toMiddleC: 0,
  });
}, 'setting');

export interface ClefChoice extends ClefKind {
  readonly style: string;
}

const TRANSPOSED_NAME = /^(.*)([_^])([([]?)([1-9]\d*)[)\]]?$/;
const STYLES: Readonly<Record<string, string>> = { '(': 'parenthesized', '[': 'bracketed' };

/** Reads a name such as `bass` or `treble_(8)`. An unknown one warns. */
export function parseClef(cx: Compilation, text: string): ClefChoice | undefined {
  const [, name = text, sign, bracket = '', number = '1'] = TRANSPOSED_NAME.exec(text) ?? [];
  const kinds = cx.use(CLEF_KINDS);
  const kind = kinds.get(name);
  if (!kind) {
    const supported = [...kinds.keys()].toSorted().join(' ');
    cx.diagnostics.warning(`unknown clef type \`${name}'`, cx.location);
    cx.diagnostics.warning(`supported clefs: ${supported}`, cx.location);
    return undefined;
  }
  const steps = (Number(number) - 1) * (sign === '_' ? -1 : 1);
  return {
    ...kind,
    transposition: kind.transposition + steps,
    style: STYLES[bracket] ?? 'default',
  };
}
