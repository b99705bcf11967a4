import { Rational } from '../../../base/index.ts';
import { C, type Context } from '../../../interpret/index.ts';
import { Moment, type Pitch } from '../../../music/index.ts';
import { NIL, Pair, type Scm, T, as, cons, listFrom, sym, toArray } from '../../../scheme/index.ts';

// Rules written in Scheme read `localAlterations`, so it keeps its documented form. An entry is
// `(step . alteration)` from the key, or `((octave . step) alteration bar . end)` from a note.

/** What is remembered of a note name. */
export interface Memory {
  /** Missing after a tie or a change of clef, when the next note must state its alteration. */
  readonly alteration: Rational | undefined;
  /** The bar in which the note was played, and when it ended; missing for the key. */
  readonly bar?: number;
  readonly end?: Moment;
}

function decode(value: Scm): Memory {
  if (!(value instanceof Pair)) return { alteration: as(T.rational, value) };
  const when = value.cdr instanceof Pair ? value.cdr : undefined;
  return {
    alteration: as(T.rational, value.car),
    bar: as(T.number, when?.car),
    end: when?.cdr instanceof Moment ? when.cdr : undefined,
  };
}

/** The first entry whose key is the step in that octave, in any octave (`true`), or bare. */
function find(entries: Scm | undefined, step: number, octave: number | boolean): Pair | undefined {
  for (let rest = entries; rest instanceof Pair; rest = rest.cdr) {
    const entry = rest.car;
    if (!(entry instanceof Pair)) continue;
    const key = entry.car;
    if (!(key instanceof Pair)) {
      if (octave === false && key === step) return entry;
    } else if (key.cdr === step && (octave === true || key.car === octave)) return entry;
  }
  return undefined;
}

/** The latest note of that name, in the pitch's own octave or in any. */
export function recall(context: Context, pitch: Pitch, inAnyOctave: boolean): Memory | undefined {
  const entry = find(context.get(C.localAlterations), pitch.step, inAnyOctave || pitch.octave);
  return entry && decode(entry.cdr);
}

/** What the key signature says of the pitch, if it says anything. */
export function keyMemory(
  context: Context,
  pitch: Pick<Pitch, 'step' | 'octave'>,
): Memory | undefined {
  const entry =
    find(context.get(C.localAlterations), pitch.step, false) ??
    find(context.get(C.keyAlterations), pitch.step, pitch.octave);
  return entry && decode(entry.cdr);
}

function without(entries: Scm, unwanted: Pair | undefined): Scm {
  if (!unwanted || !(entries instanceof Pair)) return entries;
  return entries.car === unwanted ? entries.cdr : cons(entries.car, without(entries.cdr, unwanted));
}

/** The bar in which accidentals hold. An upbeat has the number of the next, but is one of its own. */
export function barOf(context: Context): number {
  const isUpbeat = (context.get(C.measurePosition) ?? Moment.ZERO).main.sign < 0;
  return context.number(C.internalBarNumber) - Number(isUpbeat);
}

/** Notes a pitch in its voice and in each context above that has a memory. */
export function remember(voice: Context, pitch: Pitch, isTied: boolean, end: Moment): void {
  const alteration = isTied ? sym('tied') : T.rational.encode(pitch.alteration);
  const when = cons(barOf(voice), end);
  const entry = cons(cons(pitch.octave, pitch.step), cons(alteration, when));
  for (let context: Context | undefined = voice; context; context = context.parent) {
    const entries = context.get(C.localAlterations);
    if (entries === undefined) return;
    const older = without(entries, find(entries, pitch.step, pitch.octave));
    context.set(C.localAlterations, cons(entry, older));
  }
}

function setBelow(context: Context, entries: Scm): void {
  context.set(C.localAlterations, entries);
  for (const child of context.children) setBelow(child, entries);
}

/** A new key wipes the memory of a staff, of its voices and of the groups that share it. */
export function startKey(staff: Context, key: Scm = NIL): void {
  setBelow(staff, key);
  for (let above = staff.parent; above?.own(C.localAlterations); above = above.parent) {
    above.set(C.localAlterations, key);
  }
}

function invalidated(context: Context, entry: Scm): Scm {
  if (!(entry instanceof Pair && entry.car instanceof Pair && entry.cdr instanceof Pair))
    return entry;
  const place = { octave: Number(entry.car.car), step: Number(entry.car.cdr) };
  const ofKey = keyMemory(context, place)?.alteration ?? Rational.ZERO;
  const isInKey = decode(entry.cdr).alteration?.equals(ofKey);
  return isInKey ? entry : cons(entry.car, cons(sym('clef'), entry.cdr.cdr));
}

/** After a change of clef, a note that was altered earlier in the bar states its alteration anew. */
export function forgetAlterations(context: Context): void {
  const entries = context.own(C.localAlterations);
  if (entries) {
    const kept = toArray(entries).map((entry) => invalidated(context, entry));
    context.set(C.localAlterations, listFrom(kept));
  }
  for (const child of context.children) forgetAlterations(child);
}
