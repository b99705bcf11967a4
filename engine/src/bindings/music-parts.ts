// The steps from which built-in commands make their music.
import {
  type ChordModifier,
  type ChordStep,
  M,
  Moment,
  type Music,
  Pitch,
  callNamed,
  constructChord,
  durationType,
  elementsOf,
  isChordModifier,
  lookupNamed,
  makeAbsolute,
  momentType,
  moveChordNote,
  music,
  musicFunction,
  musicLength,
  musicListType,
  musicStart,
  musicType,
  pitchType,
  repeatOf,
  sequential,
  simultaneous,
} from '../music/index.ts';
import {
  type Definition,
  Primitive,
  type Scm,
  T,
  alist,
  as,
  cons,
  define,
  list,
  macro,
  nameIn,
  operandsOf,
  primitive,
  quoted,
  sym,
  variadic,
} from '../scheme/index.ts';

const MODIFIERS: readonly ChordModifier[] = ['m', 'min', 'aug', 'dim', 'maj', 'sus'];

/** Stands for a modifier in the list that `construct-chord-elements` takes. */
function modifier(name: ChordModifier): Primitive {
  return new Primitive(name, (cx) => {
    cx.diagnostics.unsupported(`calling the chord modifier ${name} on pitches`, cx.location);
    return false;
  });
}

/** A step is written as its pitch above middle C, and a plain seventh is minor. */
function stepOf({ steps, alteration }: Pitch): ChordStep {
  const semitones = 2 * alteration.toNumber();
  return { step: steps + 1, semitones: steps === 6 ? semitones + 1 : semitones };
}

/** `^`, `/` and `/+` are symbols that say what the pitches after them are for. */
function chordOf(root: Pitch, written: readonly Scm[]): Parameters<typeof constructChord>[0] {
  const items: (ChordModifier | ChordStep)[] = [];
  const after: Record<string, Pitch[] | undefined> = {};
  let pitches: Pitch[] | undefined;
  for (const each of written) {
    if (T.symbol.test(each)) pitches = after[T.symbol.decode(each)] = [];
    else if (each instanceof Primitive && isChordModifier(each.name)) items.push(each.name);
    else if (each instanceof Pitch && pitches) pitches.push(each);
    else if (each instanceof Pitch) items.push(stepOf(each));
  }
  const removals = after['chord-caret']?.map(({ steps }) => steps + 1) ?? [];
  const [inversion, bass] = [after['chord-slash']?.[0], after['chord-bass']?.[0]];
  return { root, items, removals, inversion, bass };
}

const GRACE_FUNCTION = primitive(
  'def-grace-function',
  [T.symbol, T.symbol],
  T.any,
  (_cx, ...names) =>
    musicFunction('grace', 'Makes grace notes.', [musicType], (cx, notes) => {
      const [start, stop] = names.map(
        (name) => as(musicType, lookupNamed(cx, name))?.clone() ?? sequential([]),
      );
      return music('GraceMusic', M.element.is(sequential([start, notes, stop])));
    }),
);

function relativeAs(name: string, make: (source: Music) => Music): Definition {
  return primitive(name, [musicType, pitchType], pitchType, (cx, source, previous) =>
    makeAbsolute(cx, make(source), previous),
  );
}

export const MUSIC_PARTS: readonly Definition[] = [
  define('default-chord-modifier-list', () =>
    alist(Object.fromEntries(MODIFIERS.map((name) => [name, modifier(name)]))),
  ),
  primitive(
    'construct-chord-elements',
    [pitchType, durationType, T.array],
    musicListType,
    (_cx, root, duration, written) => constructChord(chordOf(root, written), duration),
  ),
  primitive(
    'copy-repeat-chord',
    [musicType, musicType, durationType, T.symbols],
    musicType,
    (_cx, chord, repeat, duration, kept) =>
      repeat
        .set(M.elements, [...repeatOf(chord, repeat, duration, kept), ...elementsOf(repeat)])
        .set(M.duration, undefined),
  ),
  primitive('move-chord-note', [T.integer, T.direction], T.procedure, (_cx, index, direction) =>
    primitive('move-chord-note', [musicType], T.any, (_cx, chord) =>
      moveChordNote(chord, direction * (index < 0 ? index : index + 1), direction),
    ),
  ),
  primitive('pitch-invert', [pitchType, pitchType, musicType], musicType, (cx, from, to, note) => {
    if (note.get(M.pitch)) callNamed(cx, 'music-invert', [from, to, note]);
    return note;
  }),
  primitive('shift-semitone->pitch', [pitchType, T.procedure], T.procedure, (_cx, key, spell) =>
    primitive('semitone->pitch', [T.integer], pitchType, (cx, semitone) =>
      pitchType.decode(spell.apply(cx, [semitone - key.semitones])).transposed(key),
    ),
  ),
  primitive('ly:make-page-permission-marker', [T.symbol, T.any], musicType, (cx, name, wish) =>
    musicType.decode(
      callNamed(cx, 'make-music', [
        sym(name === 'page-turn-permission' ? 'PageTurnEvent' : 'PageBreakEvent'),
        list(
          ...Object.entries({ 'page-marker': true, [name]: wish }).map(([key, value]) =>
            cons(sym(key), value),
          ),
        ),
      ]),
    ),
  ),
  variadic('make-autochange-music', [musicType], pitchType, T.any, (cx, pitch, source) =>
    callNamed(cx, 'autoChange', [...pitch, source]),
  ),
  primitive('make-lyric-repeat-count-formatter', [T.array], T.procedure, (cx, options) => {
    const asMark = callNamed(cx, 'format-mark-generic', [list(sym('medium'), ...options)]);
    return primitive('format-lyric-repeat-count', [T.any, T.any], T.any, (_cx, context, count) =>
      T.procedure.decode(asMark).apply(cx, [count, context]),
    );
  }),
  macro('def-grace-function', (form) => {
    const names = operandsOf(form, 2, 3).slice(0, 2);
    return list(GRACE_FUNCTION, ...names.map((name) => quoted(nameIn(name, form))));
  }),
  primitive('ly:grace-music::start-callback', [musicType], momentType, (_cx, source) =>
    musicStart(music('GraceMusic', M.element.is(source.get(M.element) ?? sequential([])))),
  ),
  primitive(
    'ly:music-sequence::event-chord-length-callback',
    [musicType],
    momentType,
    (_cx, chord) => chord.get(M.duration)?.length ?? musicLength(simultaneous(elementsOf(chord))),
  ),
  primitive('ly:lyric-combine-music::length-callback', [musicType], momentType, () => Moment.ZERO),
  relativeAs('ly:music-sequence::event-chord-relative-callback', (chord) =>
    music('EventChord', M.elements.is(elementsOf(chord))),
  ),
  relativeAs('ly:music-sequence::simultaneous-relative-callback', (source) =>
    simultaneous(elementsOf(source)),
  ),
  ...['relative', 'no-relative'].map((kind) =>
    relativeAs(`ly:relative-octave-music::${kind}-callback`, () => sequential([])),
  ),
  relativeAs('ly:relative-octave-check::relative-callback', (check) =>
    music('RelativeOctaveCheck').set(M.pitch, check.get(M.pitch)).at(check.origin),
  ),
];
