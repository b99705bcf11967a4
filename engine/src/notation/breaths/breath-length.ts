import { Rational } from '../../base/index.ts';
import { C, contextType } from '../../interpret/index.ts';
import { Moment, momentType } from '../../music/index.ts';
import { type Primitive, primitive } from '../../scheme/index.ts';

const SECONDS_PER_MINUTE = 60;

/** A breath takes a plain note value: at most half of the note before it, and at most a second. */
export const lengthBeforeBreath: Primitive = primitive(
  'breathe::midi-length',
  [momentType, contextType],
  momentType,
  (_cx, length, context) => {
    const second =
      (context.get(C.tempoWholesPerMinute)?.main.toNumber() ?? Infinity) / SECONDS_PER_MINUTE;
    const most = Math.min(length.main.toNumber() / 2, second);
    return most > 0
      ? length.minus(new Moment(Rational.near(2 ** Math.floor(Math.log2(most)))))
      : length;
  },
);
