import { DOWN, type Direction, Interval, RIGHT, SIDES, X, Y, point } from '../../../base/index.ts';
import { Stencil, glyphStencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobDefaults,
  type GrobType,
  P,
  callback,
  defineGrob,
  goesOn,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  alignedOnXParent,
  alwaysVerticalSkylinesFromStencil,
  boundWidth,
  bracket,
  grobMarkup,
  groupHeight,
  groupWidth,
  heightFromStencil,
  musicFontOf,
  printText,
  verticalSkylinesFromElementStencils,
  verticalSkylinesFromStencil,
  yAlignedSide,
} from '../../../layout/index.ts';
import type { EventClass, Key } from '../../../music/index.ts';
import { Pair, type Scm, plain } from '../../../scheme/index.ts';
import { C, O } from './words.ts';

/** One of the piano's three pedals. */
export interface Pedal {
  readonly name: string;
  readonly eventClass: EventClass;
  readonly style: Key<string>;
  /** The signs for pressing, changing and releasing it. */
  readonly strings: Key<Scm>;
  readonly sign: GrobType;
  readonly line: GrobType;
}

/** Spells the text with the music font's ornate letters. */
const printOrnate = pureCallback('ly:sustain-pedal::print', P.stencil, (sign): Stencil => {
  const text = plain(sign.get(P.text) ?? '');
  if (text instanceof Pair) return grobMarkup(sign, text);
  const glyphs = (text.match(/Ped|./gu) ?? []).flatMap(
    (part) => glyphStencil(musicFontOf(sign), `pedal.${part === '-' ? 'M' : part}`) ?? [],
  );
  return glyphs.reduce((row, glyph) => row.beside(X, RIGHT, glyph), Stencil.EMPTY);
});

function signGrob(name: string, own: () => GrobDefaults): GrobType {
  return defineGrob({
    name: `${name}Pedal`,
    description: 'The sign for pressing or releasing a pedal.',
    kind: 'item',
    interfaces: [
      'font-interface',
      'piano-pedal-script-interface',
      'self-alignment-interface',
      'text-interface',
      ...(name === 'Sustain' ? (['piano-pedal-interface'] as const) : []),
    ],
    defaults: () => ({
      extraSpacingWidth: Interval.EMPTY,
      padding: 0,
      parentAlignmentX: false,
      selfAlignmentX: 0,
      verticalSkylines: alwaysVerticalSkylinesFromStencil,
      XOffset: alignedOnXParent,
      YExtent: heightFromStencil,
      ...own(),
    }),
  });
}

function inWords(): GrobDefaults {
  return { direction: RIGHT, fontShape: 'italic', stencil: printText };
}

function lineGrob(name: string, staffPadding: number): GrobType {
  return defineGrob({
    name: `${name}PedalLineSpanner`,
    description: "The unseen line on which a pedal's signs and brackets stand.",
    kind: 'spanner',
    interfaces: [
      'axis-group-interface',
      'outside-staff-interface',
      'piano-pedal-interface',
      'side-position-interface',
    ],
    defaults: () => ({
      axes: [Y],
      direction: DOWN,
      minimumSpace: 1,
      outsideStaffPriority: 1000,
      padding: 1.2,
      sideAxis: Y,
      staffPadding,
      verticalSkylines: verticalSkylinesFromElementStencils,
      XExtent: groupWidth,
      YExtent: groupHeight,
      YOffset: yAlignedSide,
    }),
  });
}

export const PEDAL_KINDS: readonly Pedal[] = [
  {
    name: 'Sostenuto',
    eventClass: 'sostenuto-event',
    style: C.pedalSostenutoStyle,
    strings: C.pedalSostenutoStrings,
    sign: signGrob('Sostenuto', inWords),
    line: lineGrob('Sostenuto', 1),
  },
  {
    name: 'Sustain',
    eventClass: 'sustain-event',
    style: C.pedalSustainStyle,
    strings: C.pedalSustainStrings,
    sign: signGrob('Sustain', () => ({ stencil: printOrnate })),
    line: lineGrob('Sustain', 1.2),
  },
  {
    name: 'UnaCorda',
    eventClass: 'una-corda-event',
    style: C.pedalUnaCordaStyle,
    strings: C.pedalUnaCordaStrings,
    sign: signGrob('UnaCorda', inWords),
    line: lineGrob('UnaCorda', 1.2),
  },
];

function endOf(pedal: Grob, side: Direction, common: Grob): number {
  const bound = pedal.bound(side) ?? common;
  const text = side < 0 ? pedal.get(O.pedalText) : undefined;
  if (text?.isLive) return text.extentOrPoint(common, X).hi + pedal.number(P.boundPadding);
  return bound.breakStatus === 0 ? bound.relative(common, X) : boundWidth(bound, common).hi;
}

function printBracket(pedal: Grob): Stencil {
  const common = pedal.system ?? pedal;
  const [start, end] = SIDES.map((side) => endOf(pedal, side, common));
  if (end - start < 1e-3) return Stencil.EMPTY;
  const pair = (valueAt: (side: Direction) => number | undefined): Interval =>
    new Interval(valueAt(-1) ?? 0, valueAt(1) ?? 0);
  const isLastEnd = (side: Direction): boolean =>
    Boolean(pedal.bound(side)?.breakStatus) && !goesOn(pedal, side);
  return bracket(pedal, {
    end: point(end - start, 0),
    edgeHeight: pair((side) => (goesOn(pedal, side) ? 0 : pedal.get(P.edgeHeight)?.at(side))),
    flare: pair((side) => (isLastEnd(side) ? 0 : pedal.get(P.bracketFlare)?.at(side))),
    shorten: pedal.get(P.shortenPair),
  }).moved(start - pedal.relative(common, X), 0);
}

export const PEDAL_BRACKET: GrobType = defineGrob({
  name: 'PianoPedalBracket',
  description: 'A line for as long as a pedal is held down.',
  kind: 'spanner',
  interfaces: ['line-interface', 'piano-pedal-bracket-interface', 'piano-pedal-interface'],
  defaults: () => ({
    boundPadding: 1,
    bracketFlare: new Interval(0.5, 0.5),
    direction: DOWN,
    edgeHeight: new Interval(1, 1),
    shortenPair: Interval.ZERO,
    stencil: callback('ly:piano-pedal-bracket::print', P.stencil, printBracket),
    style: 'line',
    thickness: 1,
    verticalSkylines: verticalSkylinesFromStencil,
  }),
});
