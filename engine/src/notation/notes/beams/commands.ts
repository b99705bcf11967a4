import { Rational, START, STOP } from '../../../base/index.ts';
import { C } from '../../../interpret/index.ts';
import {
  M,
  type Music,
  command,
  elementsOf,
  music,
  musicLength,
  musicType,
  setProperty,
  spanEvent,
  syntaxFunction,
  walkMusic,
} from '../../../music/index.ts';
import {
  type Definition,
  type Scm,
  T,
  alist,
  cons,
  listFrom,
  primitive,
} from '../../../scheme/index.ts';

/** Where the beams of one sample measure end, and its shortest note. */
interface Sample {
  readonly ends: Rational[];
  shortest: Rational;
  time: Rational;
}

function endsBeam(note: Music): boolean {
  const events = [...elementsOf(note), ...(note.get(M.articulations) ?? [])];
  return events.some((each) => each.name === 'BeamEvent' && each.get(M.spanDirection) === STOP);
}

function samplesIn(pattern: Music): Sample[] {
  const fresh = (): Sample => ({ ends: [], shortest: Rational.INFINITY, time: Rational.ZERO });
  const samples = [fresh()];
  walkMusic(pattern, (each) => {
    if (each.name === 'BarCheck') samples.push(fresh());
    if (!each.is('rhythmic-event') && each.name !== 'EventChord') return true;
    const sample = samples[samples.length - 1];
    const length = musicLength(each).main;
    sample.time = sample.time.plus(length);
    if (length.compare(sample.shortest) < 0) sample.shortest = length;
    if (endsBeam(each)) sample.ends.push(sample.time);
    return false;
  });
  return samples.filter(({ ends }) => ends.length > 0);
}

function exceptionOf({ ends, shortest }: Sample): Scm {
  const groups = ends.map((end, i) => end.minus(ends[i - 1] ?? Rational.ZERO).over(shortest));
  return cons(T.rational.encode(shortest), listFrom(groups.map(T.rational.encode)));
}

function exceptionsIn(pattern: Music): Scm {
  return alist({ end: listFrom(samplesIn(pattern).map(exceptionOf)) });
}

export const BEAM_COMMANDS: readonly Definition[] = [
  command('[', () => spanEvent('BeamEvent', START)),
  command(']', () => spanEvent('BeamEvent', STOP)),
  command('noBeam', () => music('BeamForbidEvent')),
  command('autoBeamOn', () => setProperty('Bottom', C.autoBeaming, true)),
  command('autoBeamOff', () => setProperty('Bottom', C.autoBeaming, false)),
  syntaxFunction(
    'beamExceptions',
    'A value for `beamExceptions`, from sample measures with manual beams and bar checks.',
    [musicType],
    T.any,
    (_cx, pattern) => exceptionsIn(pattern),
  ),
  primitive('extract-beam-exceptions', [musicType], T.any, (_cx, pattern) => exceptionsIn(pattern)),
];
