import { FatalError, type Location } from '../base/index.ts';
import type { Machine } from './machine.ts';
import { printValue } from './printer.ts';
import type { Scm } from './values.ts';

/** How much of a value a message quotes, in characters. */
const MAX_QUOTED = 160;

/** An error that Scheme's `catch` can catch by its key. */
export class SchemeError extends FatalError {
  /** What the handler gets after the key, if `throw` said so. */
  thrown: readonly Scm[] | undefined;

  constructor(
    readonly key: string,
    message: string,
    location?: Location,
  ) {
    super(message, location);
  }
}

/** A value as a message shows it. */
export function quoteValue(value: Scm): string {
  const text = printValue(value, true, MAX_QUOTED);
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}...` : text;
}

/** `position` counts from 1. */
export function wrongType(
  name: string,
  position: number,
  expected: string,
  found: Scm,
): SchemeError {
  const problem = `Wrong type argument in position ${position} (expecting ${expected})`;
  return new SchemeError(
    'wrong-type-arg',
    `In procedure ${name}: ${problem}: ${quoteValue(found)}`,
  );
}

export function wrongCount(name: string): SchemeError {
  return new SchemeError('wrong-number-of-args', `Wrong number of arguments to ${name}`);
}

export function outOfRange(name: string, found: Scm): SchemeError {
  const problem = `Argument out of range: ${quoteValue(found)}`;
  return new SchemeError('out-of-range', `In procedure ${name}: ${problem}`);
}

/** What was thrown inside Scheme, with its place, and with JavaScript's own limits named. */
export function located(machine: Machine, error: unknown): unknown {
  if (error instanceof RangeError) {
    const isStack = error.message.includes('call stack');
    return isStack ? machine.tooDeep() : machine.refusal(`size (${error.message})`);
  }
  if (!(error instanceof SchemeError) || error.location) return error;
  return Object.assign(error, { location: machine.site ?? machine.cx.location });
}
