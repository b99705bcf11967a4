import type { Location } from '../base/index.ts';
import { Duration, Music, Pitch } from '../music/index.ts';
import {
  type Scm,
  SchemeError,
  UNSPECIFIED,
  evaluateInCurrent,
  printValue,
  readScheme,
} from '../scheme/index.ts';
import type { Reading } from './reading.ts';
import type { Input } from './scanning/input.ts';

/** How much of a value a message shows, in characters. */
const MAX_SHOWN = 60;

/** Reads the Scheme expression at `start`. It is evaluated only when `compute` is called. */
export function readEmbedded(
  reading: Reading,
  input: Input,
  start: number,
): { compute: () => Scm; end: number } {
  const known = input.fragment?.expressionAt(start);
  if (known) return { compute: () => known.evaluate(), end: known.end };
  const { cx } = reading;
  try {
    const { datum, end } = readScheme(cx, input.file, start);
    return { compute: () => evaluateInCurrent(cx, datum, cx.location), end };
  } catch (error) {
    if (!(error instanceof SchemeError)) throw error;
    // Where an unreadable expression ends cannot be known; the next line is the best guess.
    const lineEnd = input.file.text.indexOf('\n', Math.max(start, error.location?.start ?? 0));
    const fail = (): Scm => {
      throw error;
    };
    return { compute: fail, end: lineEnd < 0 ? input.end : Math.min(lineEnd, input.end) };
  }
}

/** An expression that fails is reported, and gives nothing. */
export function evaluateEmbedded(reading: Reading, compute: () => Scm, place: Location): Scm {
  const { cx } = reading;
  const outer = cx.location;
  // Within a music function, `(*location*)` stays the place of the call.
  if (!reading.isInFragment) cx.location = place;
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof SchemeError)) throw error;
    cx.diagnostics.error(error.message, error.location ?? place);
    reading.parser?.keepQuiet();
    return UNSPECIFIED;
  } finally {
    cx.location = outer;
  }
}

export function describeValue(value: Scm): string {
  if (value instanceof Music) return `music (${value.name})`;
  if (value instanceof Pitch) return `the pitch ${value}`;
  if (value instanceof Duration) return `the duration ${value}`;
  const text = printValue(value, true);
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}...` : text;
}
