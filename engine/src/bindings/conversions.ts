import { type Compilation, Interval, X } from '../base/index.ts';
import { pngSize, stencilType, toColor } from '../drawing/index.ts';
import { eventType } from '../interpret/index.ts';
import { unitVariables } from '../layout/index.ts';
import {
  Duration,
  M,
  Moment,
  Music,
  durationType,
  lookupNamed,
  momentType,
  outputDefinitionType,
} from '../music/index.ts';
import {
  type Definition,
  T,
  alias,
  as,
  inexact,
  machineOf,
  optional,
  orFalse,
  primitive,
  sym,
  wrongType,
} from '../scheme/index.ts';
import { AXIS } from './types.ts';

/** In millimetres: that of the `\paper` block being read, or else the global one. */
function staffSpace(cx: Compilation): number {
  const isInPaper = lookupNamed(cx, 'output-def-kind') === sym('paper');
  const paper = as(outputDefinitionType, lookupNamed(cx, '$defaultpaper'));
  const own = isInPaper ? as(T.number, lookupNamed(cx, 'output-scale')) : undefined;
  return own ?? paper?.number('output-scale') ?? 1;
}

/** Between durations, moments, numbers, lengths and colours. */
export const CONVERSION_BINDINGS: readonly Definition[] = [
  alias('ly:duration->moment', 'ly:duration-length'),
  alias('ly:duration->number', 'duration-length'),
  primitive('ly:number->duration', [T.rational], durationType, (_cx, length) =>
    Duration.within(length, true),
  ),
  primitive('ly:event-length', [eventType, optional(momentType)], momentType, (_cx, event, now) => {
    const length = event.get(M.length) ?? Moment.ZERO;
    return now?.isGrace ? new Moment(Moment.ZERO.main, length.main) : length;
  }),
  primitive('to-staff-space', [T.number, optional(T.symbol, 'pt')], T.any, (cx, size, unit) => {
    const millimetres = as(T.number, unitVariables()[unit]);
    if (millimetres === undefined) throw wrongType('to-staff-space', 2, 'unit', sym(unit));
    return inexact((size * millimetres) / staffSpace(cx));
  }),
  primitive('normalize-color', [T.color], T.array, (_cx, given) => {
    const color = toColor(given);
    if (!color) throw wrongType('normalize-color', 1, 'color', given);
    return color.map((channel) => inexact(channel));
  }),
  primitive('stencil-pad-around', [T.number, stencilType], stencilType, (_cx, amount, stencil) =>
    stencil.withExtents(stencil.x.widened(amount), stencil.y.widened(amount)),
  ),
  primitive('stencil-squash-extent', [stencilType, AXIS], stencilType, (_cx, stencil, axis) =>
    axis === X
      ? stencil.withExtents(Interval.ZERO, stencil.y)
      : stencil.withExtents(stencil.x, Interval.ZERO),
  ),
  primitive('ly:png-dimensions', [T.string], orFalse(T.fraction), (cx, name) => {
    const { site } = machineOf(cx);
    const file = cx.host.readFile(name, site?.file.name);
    const size = file && pngSize(file.bytes);
    if (!size) cx.diagnostics.warning(`cannot read the image \`${name}'`, site);
    return size;
  }),
  primitive(
    'unspecified-music?',
    [T.any],
    T.boolean,
    (_cx, value) => value instanceof Music && value.get(M.void) === true,
  ),
];
