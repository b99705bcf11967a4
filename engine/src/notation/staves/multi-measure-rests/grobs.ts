import { CENTER, UP, Y } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobDefaults,
  type GrobInterface,
  type GrobType,
  callback,
  defineGrob,
  pureCallback,
  P,
} from '../../../interpret/index.ts';
import {
  alignedOnXParent,
  heightFromStencil,
  printText,
  staffPositionOffset,
  verticalSkylinesFromStencil,
  yAlignedSide,
} from '../../../layout/index.ts';
import { NIL, cons, list, sym } from '../../../scheme/index.ts';
import { roomBetweenSigns } from '../../frame/break-alignment/index.ts';
import { printScript } from '../../expression/scripts/index.ts';
import { measureRods, textRods } from './rods.ts';
import { restSymbol } from './symbol.ts';

function print(rest: Grob): Stencil {
  const room = roomBetweenSigns(rest);
  return restSymbol(rest, room.length).moved(room.center, 0);
}

export const MultiMeasureRest: GrobType = defineGrob({
  name: 'MultiMeasureRest',
  description: 'A rest of one or more whole measures.',
  kind: 'spanner',
  interfaces: [
    'font-interface',
    'multi-measure-interface',
    'multi-measure-rest-interface',
    'outside-staff-interface',
    'rest-interface',
    'staff-symbol-referencer-interface',
  ],
  defaults: () => ({
    boundPadding: 0.5,
    expandLimit: 10,
    hairThickness: 2,
    maxSymbolSeparation: 8,
    roundUpExceptions: NIL,
    spaceIncrement: 2,
    spacingPair: cons(sym('break-alignment'), sym('break-alignment')),
    springsAndRods: measureRods,
    stencil: callback('ly:multi-measure-rest::print', P.stencil, print),
    thickThickness: 6.6,
    usableDurationLogs: [-3, -2, -1, 0],
    voicedPosition: 4,
    YExtent: pureCallback(
      'ly:multi-measure-rest::height',
      P.YExtent,
      (rest) => restSymbol(rest, 0).y,
    ),
    YOffset: staffPositionOffset,
  }),
});

/** Something that is centred over or under a multi-measure rest. */
function attachmentType(
  name: string,
  description: string,
  interfaces: readonly GrobInterface[],
  own: () => GrobDefaults,
): GrobType {
  return defineGrob({
    name,
    description,
    kind: 'spanner',
    interfaces: [
      'font-interface',
      'multi-measure-interface',
      'outside-staff-interface',
      'self-alignment-interface',
      'side-position-interface',
      ...interfaces,
    ],
    defaults: () => ({
      direction: UP,
      parentAlignmentX: CENTER,
      selfAlignmentX: CENTER,
      sideAxis: Y,
      staffPadding: 0.25,
      stencil: printText,
      verticalSkylines: verticalSkylinesFromStencil,
      XOffset: alignedOnXParent,
      YExtent: heightFromStencil,
      YOffset: yAlignedSide,
      ...own(),
    }),
  });
}

export const MultiMeasureRestNumber: GrobType = attachmentType(
  'MultiMeasureRestNumber',
  'The number of measures that a rest lasts.',
  ['multi-measure-rest-number-interface', 'text-interface'],
  () => ({
    boundPadding: 1,
    fontEncoding: 'fetaText',
    fontFeatures: list('cv47'),
    padding: 0.4,
    springsAndRods: textRods,
    staffPadding: 0.4,
  }),
);

export const MultiMeasureRestText: GrobType = attachmentType(
  'MultiMeasureRestText',
  'A text on a multi-measure rest.',
  ['text-interface'],
  () => ({ outsideStaffPriority: 450, padding: 0.2, skylineHorizontalPadding: 0.2 }),
);

export const MultiMeasureRestScript: GrobType = attachmentType(
  'MultiMeasureRestScript',
  'A fermata or other sign on a multi-measure rest.',
  ['script-interface'],
  () => ({ outsideStaffPadding: 0, outsideStaffPriority: 40, stencil: printScript }),
);
