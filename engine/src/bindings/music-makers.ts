import type { Compilation } from '../base/index.ts';
import {
  BOTTOM,
  ContextMod,
  Duration,
  M,
  Music,
  Pitch,
  applyContext,
  articulationsOf,
  contextOperationsType,
  durationType,
  findMusic,
  inContext,
  inVolte,
  makeAbsolute,
  markupType,
  momentType,
  music,
  musicLength,
  musicListType,
  musicStart,
  musicType,
  pitchType,
  sequential,
  shareForm,
  simultaneous,
  skipOf,
  unfoldRepeats,
} from '../music/index.ts';
import {
  type Definition,
  type Procedure,
  type Scm,
  T,
  type Types,
  as,
  callOf,
  lambdaOf,
  list,
  macro,
  operandsOf,
  optional,
  partsOf,
  plainType,
  primitive,
} from '../scheme/index.ts';
import { newMusic } from './music-properties.ts';

function maker<Args extends unknown[]>(
  name: string,
  parameters: Types<Args>,
  make: NoInfer<(...args: Args) => Music>,
): Definition {
  return primitive<Args, Music>(name, parameters, musicType, (cx, ...args) =>
    make(...args).at(cx.location),
  );
}

function specified(
  element: Music,
  type: string,
  id: Scm | undefined,
  changes: Scm | undefined,
): Music {
  const operations =
    changes instanceof ContextMod ? changes.operations : as(contextOperationsType, changes);
  return inContext(type, element, as(T.string, id)).set(M.propertyOperations, operations);
}

function override(grob: string, property: Scm, value: Scm): Music {
  return music(
    'OverrideProperty',
    M.symbol.is(grob),
    M.grobPropertyPath.is(pathOf(property)),
    M.grobValue.is(value),
  );
}

function pathOf(property: Scm): readonly string[] {
  return as(T.symbols, property) ?? [as(T.symbol, property) ?? ''];
}

/** A skip with the grace notes' time of some music before it. */
function skipLike(source: Music): Music {
  const event = music('SkipEvent', M.duration.is(new Duration(0, 0, musicLength(source).main)));
  const skip = music('EventChord', M.elements.is([event]));
  const grace = musicStart(source).grace.negated();
  if (grace.isZero) return skip;
  const graceSkip = music('SkipEvent', M.duration.is(new Duration(0, 0, grace)));
  return sequential([music('GraceMusic', M.element.is(graceSkip)), skip]);
}

/**
 * Music that `build` makes from some pitches or expressions. Under `\relative`, those are first
 * placed as `reference` arranges them, and the music is built again.
 */
function relativable(
  cx: Compilation,
  values: readonly Scm[],
  reference: Procedure,
  build: Procedure,
): Music {
  const copies = (): Scm[] =>
    values.map((value) => (value instanceof Music ? value.clone() : value));
  const built = (args: readonly Scm[]): Music | undefined => as(musicType, build.apply(cx, args));
  const place = primitive(
    'make-relative',
    [musicType, pitchType],
    pitchType,
    (_cx, wrapper, previous) => {
      const stands = copies().map((value) =>
        value instanceof Pitch ? music('NoteEvent', M.pitch.is(value)) : value,
      );
      const arranged = as(musicType, reference.apply(cx, stands));
      const last = arranged ? makeAbsolute(cx, arranged, previous) : previous;
      const placed = stands.map((each, i) =>
        values[i] instanceof Pitch ? ((each as Music).get(M.pitch) as Pitch) : each,
      );
      wrapper.set(M.element, built(placed));
      return last;
    },
  );
  return music('RelativeOctaveMusic', M.toRelativeCallback.is(place)).set(
    M.element,
    built(copies()),
  );
}

const MAKE_RELATIVE = primitive(
  'make-relative',
  [T.array, T.procedure, T.procedure],
  musicType,
  relativable,
);

/** The music holds the very list that it is given. */
function container(name: string, make: (elements: readonly Music[]) => Music): Definition {
  const given = plainType<Scm>(musicListType.name, musicListType.description, musicListType.test);
  return primitive(name, [given], musicType, (cx, elements) => {
    const made = make(musicListType.decode(elements)).at(cx.location);
    shareForm(cx, made, M.elements, elements, made.get(M.elements));
    return made;
  });
}

export const MUSIC_MAKER_BINDINGS: readonly Definition[] = [
  macro('make-relative', (form) => {
    const [variables, reference, result] = operandsOf(form, 3, 3);
    const values = callOf('list', ...partsOf(variables, form));
    return list(
      MAKE_RELATIVE,
      values,
      lambdaOf(variables, [reference]),
      lambdaOf(variables, [result]),
    );
  }),
  container('make-sequential-music', sequential),
  container('make-simultaneous-music', simultaneous),
  container('make-event-chord', (elements) => music('EventChord', M.elements.is(elements))),
  maker('make-grace-music', [musicType], (element) => music('GraceMusic', M.element.is(element))),
  maker('make-non-relative-music', [musicType], (element) =>
    music('UnrelativableMusic', M.element.is(element)),
  ),
  maker('make-skip-music', [durationType], (duration) =>
    music('SkipMusic', M.duration.is(duration)),
  ),
  primitive('make-span-event', [T.symbol, T.direction], musicType, (cx, name, direction) =>
    newMusic(cx, name).set(M.spanDirection, direction),
  ),
  maker('make-lyric-event', [markupType, durationType], (text, duration) =>
    music('LyricEvent', M.text.is(text), M.duration.is(duration)),
  ),
  maker('make-apply-context', [T.procedure], applyContext),
  maker('make-property-set', [T.symbol, T.any], (name, value) =>
    music('PropertySet', M.symbol.is(name), M.value.is(value)),
  ),
  maker('make-property-unset', [T.symbol], (name) => music('PropertyUnset', M.symbol.is(name))),
  maker('make-grob-property-override', [T.symbol, T.any, T.any], override),
  maker('make-grob-property-set', [T.symbol, T.any, T.any], (...args) =>
    override(...args).set(M.popFirst, true),
  ),
  maker('make-grob-property-revert', [T.symbol, T.any], (grob, property) =>
    music('RevertProperty', M.symbol.is(grob), M.grobPropertyPath.is(pathOf(property))),
  ),
  maker(
    'context-spec-music',
    [musicType, optional(T.symbol, BOTTOM), optional(T.any), optional(T.any)],
    specified,
  ),
  maker('descend-to-context', [musicType, T.symbol, optional(T.any), optional(T.any)], (...args) =>
    specified(...args).set(M.searchDirection, -1),
  ),
  maker('ascend-to-context', [musicType, T.symbol, optional(T.any), optional(T.any)], (...args) =>
    specified(...args).set(M.searchDirection, 1),
  ),
  maker('volta-spec-music', [T.numbers, musicType], inVolte),
  maker('unfold-repeats-fully', [musicType], (source) => unfoldRepeats(source)),
  maker('ly:make-page-label-marker', [T.symbol], (label) =>
    music('LabelEvent', M.pageMarker.is(true), M.pageLabel.is(label)),
  ),
  maker('make-harmonic', [musicType], (source) => {
    for (const note of findMusic(source, (each) => each.is('note-event'))) {
      note.set(M.articulations, [...articulationsOf(note), music('HarmonicEvent')]);
    }
    return source;
  }),
  maker('empty-music', [], () => new Music('Music')),
  maker('skip-of-length', [musicType], skipLike),
  maker('skip-of-moment-span', [momentType, momentType], (start, end) => skipOf(end.minus(start))),
  maker('mmrest-of-length', [musicType], (source) =>
    music('MultiMeasureRestMusic', M.duration.is(new Duration(0, 0, musicLength(source).main))),
  ),
  maker('skip->rest', [musicType], (source) => {
    const isSkip = source.name === 'SkipEvent' || source.name === 'SkipMusic';
    return isSkip ? new Music('RestEvent').adopt(source) : source;
  }),
];
