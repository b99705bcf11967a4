import { LEFT, RIGHT, Rational, type SkylinePair, Slot, X, Interval } from '../base/index.ts';
import { C, type Grob, O, contextType, skylinePairType } from '../interpret/index.ts';
import { Moment, momentType } from '../music/index.ts';
import {
  type Definition,
  type Scm,
  T,
  alias,
  as,
  cons,
  list,
  listFrom,
  listType,
  moduleType,
  primitive,
  sym,
} from '../scheme/index.ts';
import { SPANNER } from './predicates.ts';

const SECONDS_PER_MINUTE = 60;
const VOICE_NAMES = new Slot(() => ({ given: 0 }));

function headsAt(spanner: Grob, side: typeof LEFT | typeof RIGHT): Scm {
  return listFrom(spanner.bound(side)?.list(O.noteHeads) ?? []);
}

function boundsWidth(spanner: Grob): Interval {
  const bounds = [spanner.bound(LEFT), spanner.bound(RIGHT)].filter((each) => each !== undefined);
  const common = spanner.common(X, bounds);
  const origin = spanner.relative(common, X);
  return Interval.around(bounds.map((bound) => bound.relative(common, X) - origin));
}

function isBlank({ lo, hi }: SkylinePair): boolean {
  return lo.isEmpty && hi.isEmpty;
}

/** What house styles ask of headers, voices, tempos and spanners. */
export const HOUSE_STYLE_BINDINGS: readonly Definition[] = [
  primitive(
    'headers-property-alist-chain',
    [listType(moduleType, 'list?', 'list of headers')],
    T.array,
    (_cx, headers) =>
      headers.map(({ variables }) =>
        listFrom(
          [...variables].flatMap(([name, { value }]) =>
            value === undefined ? [] : [cons(sym(`header:${name}`), value)],
          ),
        ),
      ),
  ),
  primitive(
    'get-next-unique-voice-name',
    [],
    T.string,
    (cx) => `uniqueContext${cx.use(VOICE_NAMES).given++}`,
  ),
  primitive('seconds->moment', [T.number, contextType], momentType, (_cx, seconds, context) => {
    const tempo = context.get(C.tempoWholesPerMinute) ?? Moment.ZERO;
    return new Moment(Rational.near((seconds * tempo.main.toNumber()) / SECONDS_PER_MINUTE));
  }),
  primitive('get-bound-note-heads', [SPANNER], T.pair, (_cx, spanner) =>
    cons(headsAt(spanner, LEFT), headsAt(spanner, RIGHT)),
  ),
  primitive('ly:spanner::bounds-width', [SPANNER], T.interval, (_cx, spanner) =>
    boundsWidth(spanner),
  ),
  primitive('skyline-pair::empty?', [skylinePairType], T.boolean, (_cx, pair) => isBlank(pair)),
  primitive('skyline-pair-and-non-empty?', [T.any], T.boolean, (_cx, value) => {
    const pair = as(skylinePairType, value);
    return pair !== undefined && !isBlank(pair);
  }),
  primitive('make-simple-dash-definition', [T.any, T.any], T.any, (_cx, fraction, period) =>
    list(list(0, 1, fraction, period)),
  ),
  primitive(
    'ellipse-radius',
    [T.number, T.number, T.number],
    T.number,
    (_cx, across, up, angle) =>
      (across * up) / Math.hypot(up * Math.cos(angle), across * Math.sin(angle)),
  ),
  alias('alteration-default-glyph-name-alist', 'standard-alteration-glyph-name-alist'),
];
