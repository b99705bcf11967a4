import { type Direction, LEFT, RIGHT, UP, interval } from '../../../base/index.ts';
import { type GrobType, callback, defineGrob } from '../../../interpret/index.ts';
import {
  heightFromStencil,
  setSpacingRods,
  verticalSkylinesFromStencil,
} from '../../../layout/index.ts';
import { drawTie } from './drawing.ts';
import { semiTieDetails, tieDetails } from './figures.ts';
import {
  semiTieControlPoints,
  semiTiePositioning,
  tieControlPoints,
  tieDirection,
  tiePositioning,
} from './positioning.ts';
import { O, P } from './words.ts';

const print = callback('ly:tie::print', P.stencil, drawTie);

export const TIE: GrobType = defineGrob({
  name: 'Tie',
  description: 'A curve that joins two notes of one pitch.',
  kind: 'spanner',
  interfaces: ['bezier-curve-interface', 'tie-interface'],
  defaults: () => ({
    avoidSlur: 'inside',
    controlPoints: tieControlPoints,
    details: tieDetails(),
    direction: tieDirection,
    lineThickness: 0.8,
    neutralDirection: UP,
    springsAndRods: setSpacingRods,
    stencil: print,
    thickness: 1.2,
    verticalSkylines: verticalSkylinesFromStencil,
  }),
});

export const TIE_COLUMN: GrobType = defineGrob({
  name: 'TieColumn',
  description: 'Shapes the ties that end on one chord.',
  kind: 'spanner',
  interfaces: ['tie-column-interface'],
  defaults: () => ({ positioningDone: tiePositioning, XExtent: false, YExtent: false }),
});

function semiTie(name: string, description: string, headDirection: Direction): GrobType {
  return defineGrob({
    name,
    description,
    kind: 'item',
    interfaces: ['bezier-curve-interface', 'semi-tie-interface', 'tie-interface'],
    defaults: () => ({
      controlPoints: semiTieControlPoints,
      crossStaff: callback('semi-tie::calc-cross-staff', P.crossStaff, (tie) =>
        tie.get(O.noteHead)?.get(O.stem)?.get(P.crossStaff),
      ),
      details: semiTieDetails(),
      direction: tieDirection,
      extraSpacingHeight: interval(-0.5, 0.5),
      headDirection,
      stencil: print,
      thickness: 1,
      verticalSkylines: verticalSkylinesFromStencil,
      YExtent: heightFromStencil,
    }),
    dialects: { '2.26': () => ({ lineThickness: 0.8, thickness: 1.2 }) },
  });
}

function semiTieColumn(tie: GrobType): GrobType {
  return defineGrob({
    name: `${tie.name}Column`,
    description: `Shapes the \`${tie.name}\` grobs of one chord.`,
    kind: 'item',
    interfaces: ['semi-tie-column-interface'],
    defaults: () => ({
      headDirection: callback(
        'ly:semi-tie-column::calc-head-direction',
        P.headDirection,
        (column) => column.list(O.ties).at(0)?.get(P.headDirection),
      ),
      positioningDone: semiTiePositioning,
      XExtent: false,
      YExtent: false,
    }),
  });
}

export const LAISSEZ_VIBRER_TIE: GrobType = semiTie('LaissezVibrerTie', 'A tie to nothing.', LEFT);
export const REPEAT_TIE: GrobType = semiTie('RepeatTie', 'A tie from nothing.', RIGHT);
export const LAISSEZ_VIBRER_COLUMN: GrobType = semiTieColumn(LAISSEZ_VIBRER_TIE);
export const REPEAT_TIE_COLUMN: GrobType = semiTieColumn(REPEAT_TIE);
