import { Rational } from '../../../base/index.ts';
import { C, type Context, contextType } from '../../../interpret/index.ts';
import { M, Moment, type Music, command, momentType, music } from '../../../music/index.ts';
import { type Definition, type Primitive, T, primitive } from '../../../scheme/index.ts';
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

export const SCRIPT_COMMANDS: readonly Definition[] = [
  ...scriptNames()
    .filter((name) => !WITHOUT_COMMAND.test(name))
    .map((name) => command(name, () => articulation(name))),
  ...Object.entries(SHORTHANDS).map(([sign, name]) => command(sign, () => articulation(name))),
  primitive('make-articulation', [T.symbol], T.any, (_cx, name) => articulation(name)),
];
