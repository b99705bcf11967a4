import type { Compilation } from '../base/index.ts';
import { SCORE_SYSTEMS } from '../drawing/index.ts';
import { C, CATALOGUE, type Context, Interpretation, contextType } from '../interpret/index.ts';
import { PaperSystem } from '../layout/index.ts';
import {
  type Moment,
  type Music,
  type OutputDefinition,
  lookupNamed,
  musicType,
  outputDefinitionType,
  scoreType,
} from '../music/index.ts';
import {
  type Definition,
  NIL,
  type Pair,
  type Scm,
  SchemeError,
  T,
  cons,
  define,
  instanceType,
  listFrom,
  predicate,
  primitive,
} from '../scheme/index.ts';

/** A score whose lines have been engraved. */
class PaperScore {
  readonly name = 'Paper_score';

  constructor(readonly systems: readonly PaperSystem[]) {}
}

const OUTPUT = outputDefinitionType;
const PAPER_SCORE = instanceType('ly:music-output?', 'music output', PaperScore);

function play(cx: Compilation, music: Music, global: Context): Context {
  if (global.parent || global.hasEnded) {
    throw new SchemeError('misc-error', 'music can be interpreted only in a new Global context');
  }
  const { preparations } = cx.use(CATALOGUE);
  global.interpretation.run(preparations.reduce((each, prepare) => prepare(cx, each), music));
  return global;
}

/** Engravers measure in staff spaces, which a bare `\layout` takes from the paper in force. */
function newGlobal(cx: Compilation, output: OutputDefinition): Context {
  const own = output.clone();
  own.parent ??= OUTPUT.decode(lookupNamed(cx, '$defaultpaper') ?? false);
  return new Interpretation(cx, own).global;
}

/** The default contexts with nothing in them but the keeping of time. */
function listeningOutput(cx: Compilation): Scm {
  const output = OUTPUT.decode(lookupNamed(cx, '$defaultlayout') ?? false).clone();
  for (const definition of output.contexts) {
    const removals = definition.consists
      .filter((engraver) => engraver !== 'Timing_translator')
      .map((engraver) => ({ kind: 'remove', engraver }) as const);
    output.set(definition.name, definition.modified(removals));
  }
  return output;
}

/** For each context, the latest first: its id, then its events by moment, the latest first. */
function recordContexts(cx: Compilation, music: Music, output: OutputDefinition): Scm {
  const global = newGlobal(cx, output);
  const { interpretation } = global;
  const records: { id: string; steps: { when: Pair; events: Scm[] }[] }[] = [];
  interpretation.observeContext = (context) => {
    const steps: (typeof records)[number]['steps'] = [];
    records.unshift({ id: context.id || '\\new', steps });
    if (!context.definition.isBottom) return;
    context.group.listen('music-event', (event) => {
      const now: Moment = context.now;
      const transposition = context.get(C.instrumentTransposition) ?? NIL;
      if (steps.at(-1)?.when.car !== now)
        steps.push({ when: cons(now, transposition), events: [] });
      steps.at(-1)?.events.push(cons(event, true));
    });
  };
  play(cx, music, global);
  const ending = listFrom([cons(interpretation.now, false)]);
  return listFrom(
    records.map(({ id, steps }) => {
      const moments = steps.map(({ when, events }) => cons(when, listFrom(events)));
      return listFrom([id, ending, ...moments.reverse()]);
    }),
  );
}

/** Interpreting and engraving music from Scheme. */
export const RUN_BINDINGS: readonly Definition[] = [
  primitive('ly:make-global-context', [OUTPUT], contextType, newGlobal),
  // A global context is made with all that it needs to play music.
  primitive('ly:make-global-translator', [contextType], T.any, (_cx, global) => global.group),
  primitive('ly:interpret-music-expression', [musicType, contextType], contextType, play),
  primitive('ly:run-translator', [musicType, OUTPUT], contextType, (cx, music, output) =>
    play(cx, music, newGlobal(cx, output)),
  ),
  define('partCombineListener', listeningOutput),
  primitive('recording-group-emulate', [musicType, OUTPUT], T.any, recordContexts),
  predicate(PAPER_SCORE),
  primitive('ly:score-embedded-format', [scoreType, OUTPUT], PAPER_SCORE, (cx, score, layout) => {
    const stencils = cx.use(SCORE_SYSTEMS)(score, layout);
    return new PaperScore(stencils.map((stencil) => new PaperSystem(stencil)));
  }),
  primitive('ly:paper-score-paper-systems', [PAPER_SCORE], T.vector, (_cx, { systems }) => [
    ...systems,
  ]),
];
