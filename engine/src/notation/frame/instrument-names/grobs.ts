import { CENTER, Interval, LEFT, RIGHT, UP, X, Y } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import {
  type Callback,
  type Grob,
  type GrobType,
  O,
  P,
  callback,
  defineGrob,
} from '../../../interpret/index.ts';
import {
  alignedOnXParent,
  grobMarkup,
  heightFromStencil,
  printText,
  yAlignedOnSelf,
  yAlignedSide,
} from '../../../layout/index.ts';

function isOnFirstSystem(name: Grob): boolean {
  return (name.bound(LEFT)?.get(P.when)?.main.sign ?? 0) <= 0;
}

function linesOf(name: Grob): Grob[] {
  return name.list(O.elements).filter((line) => line.isLive);
}

function print(name: Grob): Stencil | undefined {
  const text = name.get(isOnFirstSystem(name) ? P.longText : P.text);
  const startsLine = name.bound(LEFT)?.breakStatus === RIGHT;
  return text !== undefined && startsLine && linesOf(name).length > 0
    ? grobMarkup(name, text)
    : undefined;
}

/** All the names of a system share one column, as wide as the indent, left of its brackets. */
function xOffset(name: Grob): number {
  // A name that backs up by more than its width counts as a point at its origin.
  const extent = name.extent(name, X).or(Interval.ZERO);
  const indent = name.layout.number(isOnFirstSystem(name) ? 'indent' : 'short-indent');
  const slack = Math.max(0, indent - extent.length);
  const margin = (slack * (1 - name.number(P.selfAlignmentX))) / 2;
  return leftOfDelimiters(name) - name.number(P.padding) - margin - extent.hi;
}

function leftOfDelimiters(name: Grob): number {
  const { system } = name;
  const delimiters = (system?.list(O.allElements) ?? []).filter((grob) =>
    grob.has('system-start-delimiter-interface'),
  );
  const origin = name.xParent?.relative(system, X) ?? 0;
  return Math.min(0, ...delimiters.map((delimiter) => delimiter.extent(system, X).lo - origin));
}

/** Midway between the first and the last of its staves. */
function yOffset(name: Grob): number {
  const lines = linesOf(name);
  const common = name.common(Y, lines);
  const levels = Interval.around(lines.map((line) => line.relative(common, Y))).or(Interval.ZERO);
  return (
    levels.center - (name.yParent?.relative(common, Y) ?? 0) + (yAlignedOnSelf.compute(name) ?? 0)
  );
}

export const printInstrumentName: Callback<Stencil> = callback(
  'system-start-text::print',
  P.stencil,
  print,
);

export const InstrumentName: GrobType = defineGrob({
  name: 'InstrumentName',
  description: 'The name before a staff or a group of staves.',
  kind: 'spanner',
  interfaces: [
    'accidental-switch-interface',
    'font-interface',
    'self-alignment-interface',
    'side-position-interface',
    'system-start-text-interface',
    'text-interface',
  ],
  defaults: () => ({
    direction: LEFT,
    padding: 0.3,
    selfAlignmentX: CENTER,
    selfAlignmentY: CENTER,
    stencil: printInstrumentName,
    XOffset: callback('system-start-text::calc-x-offset', P.XOffset, xOffset),
    YOffset: callback('system-start-text::calc-y-offset', P.YOffset, yOffset),
  }),
});

export const InstrumentSwitch: GrobType = defineGrob({
  name: 'InstrumentSwitch',
  description: 'The name of the instrument that a player takes up.',
  kind: 'item',
  interfaces: [
    'accidental-switch-interface',
    'font-interface',
    'outside-staff-interface',
    'self-alignment-interface',
    'side-position-interface',
    'text-interface',
  ],
  defaults: () => ({
    direction: UP,
    extraSpacingWidth: Interval.EMPTY,
    outsideStaffPriority: 500,
    padding: 0.5,
    selfAlignmentX: LEFT,
    sideAxis: Y,
    staffPadding: 0.5,
    stencil: printText,
    XOffset: alignedOnXParent,
    YExtent: heightFromStencil,
    YOffset: yAlignedSide,
  }),
});
