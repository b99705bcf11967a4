import { type Compilation, Rational } from '../../../base/index.ts';
import { C, type Context, contextType } from '../../../interpret/index.ts';
import {
  M,
  Moment,
  type Music,
  callNamed,
  command,
  momentType,
  music,
} from '../../../music/index.ts';
import {
  type Definition,
  type Primitive,
  type Scm,
  T,
  primitive,
  printValue,
  sym,
  unionType,
  variadic,
} from '../../../scheme/index.ts';
import { scriptNames } from './definitions.ts';

/** What follows a `-`, `^` or `_`. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  dashHat: 'marcato',
  dashPlus: 'stopped',
  dashDash: 'tenuto',
  dashBang: 'staccatissimo',
  dashLarger: 'accent',
  dashDot: 'staccato',
  dashUnderscore: 'portato',
};

/** Breath marks have no commands of their own. */
const WITHOUT_COMMAND = /comma$/u;

const EXTRA_VELOCITIES: Readonly<Record<string, number | undefined>> = {
  accent: 20,
  marcato: 40,
  staccatissimo: 6,
  staccato: 4,
};

function wholesPerSecond(context: Context): Rational {
  const perMinute = context.get(C.tempoWholesPerMinute)?.main ?? Rational.of(15);
  return perMinute.times(Rational.of(1, 60));
}

function sounding(shorten: (written: Rational, second: Rational) => Rational): Primitive {
  return primitive(
    'midi-length',
    [momentType, contextType],
    momentType,
    (_cx, length, context) => new Moment(shorten(length.main, wholesPerSecond(context))),
  );
}

/** How long a note sounds, given its written length and the length of a second. */
const MIDI_LENGTHS: Readonly<Record<string, Primitive | undefined>> = {
  portato: sounding((written) => written.times(Rational.of(3, 4))),
  staccato: sounding((written, second) =>
    (written.toNumber() < second.toNumber() ? written : second).times(Rational.of(1, 2)),
  ),
  staccatissimo: sounding((_, second) => second.times(Rational.of(1, 8))),
};

function articulation(name: string): Music {
  return music('ArticulationEvent', M.articulationType.is(name))
    .set(M.midiExtraVelocity, EXTRA_VELOCITIES[name])
    .set(M.midiLength, MIDI_LENGTHS[name]);
}

/** Names and values of further properties may follow the type. */
function madeByScheme(cx: Compilation, settings: Scm[], type: Scm): Scm {
  const name = printValue(type);
  if (!T.symbol.test(type)) {
    const advice = `write (make-articulation '${name})`;
    cx.diagnostics.warning(`articulation types should be symbols instead of strings: ${advice}`);
  }
  const made = articulation(name);
  return settings.length > 0
    ? callNamed(cx, 'make-music', [sym(made.name), made, ...settings])
    : made;
}

export const SCRIPT_COMMANDS: readonly Definition[] = [
  ...scriptNames()
    .filter((name) => !WITHOUT_COMMAND.test(name))
    .map((name) => command(name, () => articulation(name))),
  ...Object.entries(SHORTHANDS).map(([sign, name]) => command(sign, () => articulation(name))),
  variadic(
    'make-articulation',
    [unionType('symbol?', 'symbol', T.symbol, T.string)],
    T.any,
    T.any,
    madeByScheme,
  ),
];
