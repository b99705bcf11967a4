import { type Compilation, Slot } from '../../../base/index.ts';
import {
  C,
  type Context,
  Interpretation,
  type StreamEvent,
  assign,
} from '../../../interpret/index.ts';
import {
  M,
  type Moment,
  type Music,
  type OutputDefinition,
  type Pitch,
  inContext,
  lookupNamed,
  outputDefinitionType,
} from '../../../music/index.ts';
import { as } from '../../../scheme/index.ts';

/** All that a voice does at one moment. */
export interface Step {
  readonly moment: Moment;
  readonly events: StreamEvent[];
  /** The voice's own `\set`, `\override` and their opposites. */
  readonly settings: Music[];
  /** How middle C sounds on the instrument. */
  transposition: Pitch | undefined;
}

const SILENT_OUTPUTS = new Slot(() => new WeakMap<OutputDefinition, OutputDefinition>(), 'scratch');

/** The same contexts with nothing in them but the keeping of time. */
export function silenced(cx: Compilation, output: OutputDefinition): OutputDefinition {
  const known = cx.use(SILENT_OUTPUTS).get(output);
  if (known) return known;
  const silent = output.clone();
  for (const definition of output.contexts) {
    const removals = definition.consists
      .filter((engraver) => engraver !== 'Timing_translator')
      .map((engraver) => ({ kind: 'remove', engraver }) as const);
    const unchecked = definition.isAlias('Score')
      ? [assign(C.ignoreBarChecks, true), assign(C.ignoreBarNumberChecks, true)]
      : [];
    silent.set(definition.name, definition.modified([...removals, ...unchecked]));
  }
  cx.use(SILENT_OUTPUTS).set(output, silent);
  return silent;
}

/** Plays music as one voice, engraving nothing, and gives the moments at which it does anything. */
export function recordVoice(
  cx: Compilation,
  music: Music,
  output: OutputDefinition | undefined = as(
    outputDefinitionType,
    lookupNamed(cx, '$defaultlayout'),
  ),
): Step[] {
  if (!output) return [];
  const interpretation = new Interpretation(cx, silenced(cx, output));
  const steps: Step[] = [];
  let voice: Context | undefined;
  let isHeard = false;
  const stepNow = (): Step => {
    const last = steps.at(-1);
    if (last?.moment === interpretation.now) return last;
    const step: Step = {
      moment: interpretation.now,
      events: [],
      settings: [],
      transposition: undefined,
    };
    steps.push(step);
    return step;
  };
  interpretation.observeContext = (context) => {
    if (!context.definition.isBottom) return;
    voice ??= context;
    context.group.listen('music-event', (event) => {
      // Music that starts a voice of its own is recorded there.
      if (!isHeard && event.is('rhythmic-event')) voice = context;
      if (context !== voice) return;
      isHeard ||= event.is('rhythmic-event');
      const step = stepNow();
      step.events.push(event);
      step.transposition = context.get(C.instrumentTransposition);
    });
  };
  interpretation.observeOperation = (context, setting) => {
    if (context === voice) stepNow().settings.push(setting);
  };
  interpretation.run(inContext('Voice', music).set(M.createNew, true));
  return steps;
}
