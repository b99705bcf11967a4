import { UP } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  type Cause,
  type Context,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  P,
  type StreamEvent,
  action,
  contextType,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { BEGIN_OF_LINE_INVISIBLE, addSupport } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import {
  NIL,
  type Primitive,
  type Scm,
  T,
  entry,
  lookup,
  primitive,
  symbols,
  withEntry,
} from '../../../scheme/index.ts';
import { defineScript, followDirection, scriptDefaults } from '../scripts/index.ts';
import { BREATHING_SIGN, defineBreath } from './signs.ts';

/** A script over a bar line is left out where the line runs on to the next staff. */
function yieldToSpanBar(script: Grob): void {
  const spans = script.xParent?.get(P.hasSpanBar);
  if (spans && (script.get(P.direction) === UP ? spans.cdr : spans.car)) script.suicide();
}

export const CAESURA_SCRIPT: GrobType = defineGrob({
  name: 'CaesuraScript',
  description: 'A script over a caesura or a bar line, such as a fermata.',
  kind: 'item',
  interfaces: [
    'caesura-script-interface',
    'font-interface',
    'outside-staff-interface',
    'script-interface',
    'self-alignment-interface',
    'side-position-interface',
  ],
  defaults: () => ({
    ...scriptDefaults(),
    beforeLineBreaking: action('caesura-script-interface::before-line-breaking', yieldToSpanBar),
    breakVisibility: BEGIN_OF_LINE_INVISIBLE,
    nonMusical: true,
    outsideStaffPriority: 0,
  }),
});

/** Makes a `caesuraTypeTransform` that uses another type of caesura where there is a bar line. */
export const substituteAtBarLine: Primitive = primitive(
  'at-bar-line-substitute-caesura-type',
  [T.list],
  T.procedure,
  (_cx, substitute) =>
    primitive(
      'caesura-type-transform',
      [contextType, T.list, T.symbols],
      T.list,
      (_inner, _context, type, observed) =>
        observed.includes('bar-line')
          ? withEntry(substitute, ['articulations'], lookup(type, 'articulations') ?? NIL)
          : type,
    ),
);

/** The `caesuraType` in force, with the articulations that are written on this caesura. */
export function caesuraTypeOf(context: Context, event: StreamEvent): Scm {
  const written = event.articulations.flatMap((each) => each.get(M.articulationType) ?? []);
  return withEntry(context.get(C.caesuraType), ['articulations'], symbols(...written));
}

/** The scripts that a type of caesura asks for, over its sign or else over the bar line. */
function makeCaesuraScripts(
  engraver: Engraver,
  event: StreamEvent,
  type: Scm,
  sign: Grob | undefined,
  bar: Grob | undefined,
): Grob[] {
  const scripts: Grob[] = [];
  const addScript = (name: string, cause: Cause): Grob => {
    const script = engraver.make(CAESURA_SCRIPT, cause);
    defineScript(script, engraver.context, name, scripts.length);
    script.xParent = sign ?? bar;
    if (sign) addSupport(script, sign);
    scripts.push(script);
    return script;
  };
  for (const name of entry(type, 'scripts', T.symbols) ?? []) addScript(name, event);
  const kept = entry(type, 'articulations', T.symbols) ?? [];
  for (const each of event.articulations) {
    const name = each.get(M.articulationType);
    if (name !== undefined && kept.includes(name)) followDirection(addScript(name, each), each);
  }
  return scripts;
}

/** A bar line may change what is to be printed, so its grobs are made again if one turns up. */
class CaesuraEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private event: StreamEvent | undefined = undefined;
  private bar: Grob | undefined = undefined;
  private made: Grob[] | undefined = undefined;
  private isMadeForBar = false;

  override listeners(): Listeners {
    return { 'caesura-event': (event) => (this.event = this.first(this.event, event)) };
  }

  override acknowledgers(): Acknowledgers {
    return { 'bar-line-interface': (bar) => (this.bar = bar) };
  }

  override processAcknowledged(): void {
    const { event } = this;
    this.bar ??= event && this.get(C.currentBarLine);
    if (!event || (this.made && this.isMadeForBar === (this.bar !== undefined))) return;
    for (const grob of this.made ?? []) grob.suicide();
    this.isMadeForBar = this.bar !== undefined;
    this.made = this.engrave(event, this.typeOf(event));
  }

  override stopTimestep(): void {
    this.event = this.bar = this.made = undefined;
  }

  private typeOf(event: StreamEvent): Scm {
    const type = caesuraTypeOf(this.context, event);
    const observed = this.bar ? symbols('bar-line') : NIL;
    return this.get(C.caesuraTypeTransform)?.apply(this.cx, [this.context, type, observed]) ?? type;
  }

  private engrave(event: StreamEvent, type: Scm): Grob[] {
    const breath = entry(type, 'breath', T.symbol);
    const sign = breath === undefined ? undefined : this.make(BREATHING_SIGN, event);
    if (sign && breath) defineBreath(sign, this.context, breath);
    const scripts = makeCaesuraScripts(this, event, type, sign, this.bar);
    return sign ? [sign, ...scripts] : scripts;
  }
}

export const CAESURA_ENGRAVER: EngraverType = defineEngraver(
  'Caesura_engraver',
  'Makes the breath mark and the scripts that `caesuraType` asks for.',
  CaesuraEngraver,
  {
    Staff: 40,
    RhythmicStaff: 60,
    MensuralStaff: false,
    VaticanaStaff: false,
    GregorianTranscriptionStaff: false,
  },
);
