import { CENTER, RIGHT } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import {
  type Callback,
  type Grob,
  type GrobDefaults,
  type GrobInterface,
  type GrobType,
  callback,
  defineGrob,
} from '../../../interpret/index.ts';
import {
  BEGIN_OF_LINE_INVISIBLE,
  BEGIN_OF_LINE_VISIBLE,
  alignedOnXParent,
  alwaysVerticalSkylinesFromStencil,
  grobGlyph,
  heightFromStencil,
  printText,
  staffPositionOffset,
  yAlignedSide,
} from '../../../layout/index.ts';
import type { Key } from '../../../music/index.ts';
import { T, alist, cons, entry } from '../../../scheme/index.ts';
import { extentAlignedAnchor, spaceTable } from '../../frame/break-alignment/index.ts';
import { neighborHeightAtLineStart } from '../../notes/spacing/index.ts';
import { P } from './words.ts';

/** A change of clef within a line is drawn smaller. */
const glyphName = callback('ly:clef::calc-glyph-name', P.glyphName, (clef) => {
  const glyph = clef.get(P.glyph);
  const isSmall =
    clef.get(P.nonDefault) && clef.breakStatus !== RIGHT && !clef.get(P.fullSizeChange);
  return glyph && isSmall ? `${glyph}_change` : glyph;
});

export const printClef: Callback<Stencil> = callback('ly:clef::print', P.stencil, (clef) => {
  const name = clef.get(P.glyphName);
  return name ? grobGlyph(clef, name) : undefined;
});

const INTERFACES: readonly GrobInterface[] = [
  'break-aligned-interface',
  'clef-interface',
  'font-interface',
  'pure-from-neighbor-interface',
  'staff-symbol-referencer-interface',
];

/** From the left of a clef to the signatures after it. */
const TO_SIGNATURES = { 'key-cancellation': 3.5, 'key-signature': 3.5, 'time-signature': 4.2 };
const TO_MUSIC = { 'next-note': 1, 'right-edge': 0.5 };
const TO_BAR = { 'signum-repetitionis': 0.7, 'staff-bar': 0.7 };

function sharedDefaults(): GrobDefaults {
  return {
    avoidSlur: 'inside',
    breakAlignAnchor: extentAlignedAnchor,
    breakVisibility: BEGIN_OF_LINE_VISIBLE,
    extraSpacingHeight: neighborHeightAtLineStart,
    glyphName,
    nonMusical: true,
    stencil: printClef,
    verticalSkylines: alwaysVerticalSkylinesFromStencil,
    YExtent: heightFromStencil,
    YOffset: staffPositionOffset,
  };
}

const AFTER_CLEF = {
  'extra-space': { 'cue-clef': 2, ambitus: 1.15, ...TO_BAR, ...TO_MUSIC },
  'minimum-space': TO_SIGNATURES,
  'minimum-fixed-space': { 'first-note': 5 },
};

export const Clef: GrobType = defineGrob({
  name: 'Clef',
  description: 'A clef.',
  kind: 'item',
  interfaces: INTERFACES,
  defaults: () => ({
    ...sharedDefaults(),
    breakAlignAnchorAlignment: RIGHT,
    breakAlignSymbol: 'clef',
    spaceAlist: spaceTable(AFTER_CLEF),
  }),
  dialects: {
    '2.26': () => ({
      spaceAlist: spaceTable(AFTER_CLEF, {
        'extra-space': { 'key-cancellation': 0.82, 'key-signature': 0.82, 'time-signature': 1.52 },
      }),
    }),
  },
});

export const CueClef: GrobType = defineGrob({
  name: 'CueClef',
  description: 'The small clef of cue notes.',
  kind: 'item',
  interfaces: INTERFACES,
  defaults: () => ({
    ...sharedDefaults(),
    breakAlignSymbol: 'cue-clef',
    fontSize: -4,
    fullSizeChange: true,
    spaceAlist: spaceTable({
      'extra-space': TO_MUSIC,
      'minimum-space': {
        'signum-repetitionis': 2.7,
        'staff-bar': 2.7,
        custos: 0,
        ...TO_SIGNATURES,
      },
      'minimum-fixed-space': { 'first-note': 3 },
    }),
  }),
});

export const CueEndClef: GrobType = defineGrob({
  name: 'CueEndClef',
  description: 'The small clef that restores the staff’s own after cue notes.',
  kind: 'item',
  interfaces: INTERFACES,
  defaults: () => ({
    ...sharedDefaults(),
    breakAlignSymbol: 'cue-end-clef',
    breakVisibility: BEGIN_OF_LINE_INVISIBLE,
    fontSize: -4,
    fullSizeChange: true,
    spaceAlist: spaceTable({
      'extra-space': { clef: 0.7, 'cue-clef': 0.7, ...TO_BAR, ...TO_MUSIC },
      'minimum-space': TO_SIGNATURES,
      'minimum-fixed-space': { 'first-note': 5 },
    }),
  }),
});

function fromClef<Value>(key: Key<Value>): Callback<Value> {
  return callback(`clef-modifier::inherit-${key.name}`, key, (modifier) =>
    modifier.xParent?.get(key),
  );
}

/** Each clef has its own best place for a figure, below it and above it. */
function alignmentOnClef(modifier: Grob): number {
  const letter = modifier.xParent?.get(P.glyph)?.replace('clefs.', '') ?? '';
  const places = entry(modifier.get(P.clefAlignments), letter, T.interval);
  return places?.at(modifier.get(P.direction) ?? CENTER) ?? CENTER;
}

export const ClefModifier: GrobType = defineGrob({
  name: 'ClefModifier',
  description: 'The figure by a clef that transposes.',
  kind: 'item',
  interfaces: [
    'clef-modifier-interface',
    'font-interface',
    'outside-staff-interface',
    'self-alignment-interface',
    'side-position-interface',
    'text-interface',
  ],
  defaults: () => ({
    breakVisibility: fromClef(P.breakVisibility),
    clefAlignments: alist({ G: cons(-0.2, 0.1), F: cons(-0.3, -0.2), C: cons(0, 0) }),
    color: fromClef(P.color),
    fontShape: 'italic',
    fontSize: -4,
    parentAlignmentX: callback(
      'ly:clef-modifier::calc-parent-alignment',
      P.parentAlignmentX,
      alignmentOnClef,
    ),
    selfAlignmentX: CENTER,
    staffPadding: 0.7,
    stencil: printText,
    transparent: fromClef(P.transparent),
    verticalSkylines: alwaysVerticalSkylinesFromStencil,
    XOffset: alignedOnXParent,
    YExtent: heightFromStencil,
    YOffset: yAlignedSide,
  }),
});
