import { type Dialect, type DialectQuestion, byDialect } from '../../base/index.ts';
import { type Metre, Moment, metreFraction, momentType, simpleMetre } from '../../music/index.ts';
import { T, type Type, cons, isNumber, toNumber } from '../../scheme/index.ts';

/** A length of time that files give as a moment or as a number of whole notes. */
export const lengthType: Type<Moment> = {
  ...momentType,
  test: (value) => value instanceof Moment || (isNumber(value) && toNumber(value) >= 0),
  decode: (value) => (value instanceof Moment ? value : new Moment(T.rational.decode(value))),
};

export const lengthAsNumber: Type<Moment> = {
  ...lengthType,
  name: 'musical-length-as-number?',
  description: 'non-negative exact rational or +inf.0',
  encode: ({ main }) => T.rational.encode(main),
};

const metreAsFraction: Type<Metre> = {
  ...T.fraction,
  decode: (value) => simpleMetre(T.fraction.decode(value)),
  encode(metre) {
    const fraction = metreFraction(metre);
    return fraction ? cons(...fraction) : false;
  },
};

/** A name under which files see a context property, in a form of its own. */
export interface PropertyName {
  readonly property: string;
  readonly type: Type<unknown>;
  readonly isDeprecated: boolean;
}

/** These held moments in 2.24, and hold numbers in 2.26. */
const RETYPED = [
  'completionUnit',
  'gridInterval',
  'measureLength',
  'proportionalNotationDuration',
  'tempoWholesPerMinute',
  'tupletSpannerDuration',
  'voltaSpannerDuration',
];

/** The names of 2.24 that 2.26 replaced. */
const RENAMED: readonly (readonly [old: string, property: string, type: Type<unknown>])[] = [
  ['baseMoment', 'beatBase', lengthType],
  ['minimumPageTurnLength', 'pageTurnMinimumRestLength', lengthType],
  ['minimumRepeatLengthForPageTurn', 'pageTurnMinimumRepeatLength', lengthType],
  ['timeSignatureFraction', 'timeSignature', metreAsFraction],
];

export function propertyNamesIn(dialect: Dialect): ReadonlyMap<string, PropertyName> {
  const holdsNumbers = HOLDS_NUMBERS[dialect];
  const names = new Map<string, PropertyName>();
  for (const [old, property, type] of RENAMED)
    names.set(old, { property, type, isDeprecated: holdsNumbers });
  for (const property of RETYPED) {
    names.set(`${property}AsMoment`, { property, type: lengthType, isDeprecated: holdsNumbers });
    if (holdsNumbers) names.set(property, { property, type: lengthAsNumber, isDeprecated: false });
  }
  names.set('deprecatedBarCheckSynchronize', {
    property: 'barCheckSynchronize',
    type: T.boolean,
    isDeprecated: false,
  });
  return names;
}

const HOLDS_NUMBERS: Record<Dialect, boolean> = { '2.24': false, '2.26': true };

/** Whether Scheme sees lengths of time in properties as numbers, not as moments. */
export const lengthsAreNumbers: DialectQuestion<boolean> = byDialect(HOLDS_NUMBERS);
