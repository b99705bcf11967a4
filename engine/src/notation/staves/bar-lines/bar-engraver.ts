import { RIGHT, Rational, byDialect } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { type Key } from '../../../music/index.ts';
import { NIL, Pair, T, as, entry, toArray } from '../../../scheme/index.ts';
import { caesuraTypeOf } from '../../expression/breaths/index.ts';
import { opensOwnTime, submeasureStarts } from '../../frame/timing/index.ts';
import { BarLine } from './bar-line.ts';
import { BAR_TYPES } from './bar-types.ts';
import { C, P } from './words.ts';

/** What may call for a bar line. At a `departure`, the player may jump away or come back. */
type Occasion =
  | 'start-repeat'
  | 'end-repeat'
  | 'segno'
  | 'fine'
  | 'section'
  | 'caesura'
  | 'volta'
  | 'submeasure'
  | 'departure';

const barsEveryVolta = byDialect({ '2.24': true, '2.26': false });

const NO_TYPES: readonly string[] = [];

class BarEngraver extends Engraver {
  private readonly occasions = new Set<string>();
  private caesura: StreamEvent | undefined;
  private request: StreamEvent | undefined;
  private cause: StreamEvent | undefined;
  /** The types that are called for, the strongest first. */
  private types: readonly string[] = [];
  private bar: Grob | undefined;
  private endingSpanners: Grob[] = [];

  override listeners(): Listeners {
    const note =
      (...occasions: Occasion[]) =>
      (event: StreamEvent): void => {
        for (const occasion of occasions) this.occasions.add(occasion);
        this.cause = event;
      };
    return {
      'ad-hoc-jump-event': note('departure'),
      'bar-event': (event) => (this.request = event),
      'caesura-event': (event) => {
        note('caesura')(event);
        this.caesura = event;
      },
      'coda-mark-event': note('departure'),
      'dal-segno-event': note('departure'),
      'fine-event': note('fine'),
      'section-event': note('section'),
      'segno-mark-event': note('segno', 'departure'),
      'volta-span-event': note('volta'),
    };
  }

  override endAcknowledgers(): Acknowledgers {
    return {
      'spanner-interface': (spanner) => {
        if (this.bar && spanner.get(P.toBarline)) this.endingSpanners.push(spanner);
      },
    };
  }

  override startTimestep(): void {
    if (this.bar) this.context.unset(C.currentBarLine);
    this.bar = undefined;
  }

  override preProcessMusic(): void {
    const stated = this.get(C.whichBar);
    this.types = stated === undefined ? this.impliedTypes() : [stated];
    if (this.types.length === 0 && this.get(C.forbidBreakBetweenBarLines)) {
      this.context.interpretation.score?.set(C.forbidBreak, true);
    }
  }

  override processMusic(): void {
    if (this.types.length > 0) this.makeBar();
  }

  private makeBar(): void {
    const bar = this.make(BarLine, this.cause);
    const known = this.cx.use(BAR_TYPES);
    for (const type of this.types) if (!known.has(type)) this.adviseOf(type);
    const types = this.types.filter((type) => known.has(type));
    // Where the strongest type shows nothing on one side of a break, a weaker one shows through.
    const visible = (forms: readonly (string | false | undefined)[]): string | undefined =>
      forms.find((form) => typeof form === 'string');
    const assign = (key: Key<string>, value: string | undefined): void => {
      if (bar.data(key) === bar.typeDefaults[key.id]) bar.set(key, value);
    };
    assign(P.glyph, types.find((type) => !type.startsWith('x')) ?? '');
    assign(P.glyphLeft, visible(types.map((type) => known.get(type)?.atLineEnd)) ?? '');
    assign(P.glyphRight, visible(types.map((type) => known.get(type)?.atLineStart)));
    this.bar = bar;
    this.context.set(C.currentBarLine, bar);
  }

  private adviseOf(type: string): void {
    this.cx.diagnostics.advise(
      `bar line "${type}" is not drawn, as there is no such type; \\defineBarLine makes one`,
      (this.request ?? this.cause)?.origin,
    );
  }

  override stopTimestep(): void {
    if (this.endingSpanners.length > 0) {
      for (const spanner of this.endingSpanners) spanner.setBound(RIGHT, this.bar);
      this.endingSpanners = [];
    }
    if (this.occasions.size > 0) this.occasions.clear();
    this.cause = this.request = undefined;
  }

  private get hasSubmeasures(): boolean {
    return this.get(C.submeasureBarsEnabled) === true && this.get(C.timing) === true;
  }

  /** Like any bar line, it stands before the grace notes of its moment. */
  private startsSubmeasure(): boolean {
    if (!this.hasSubmeasures) return false;
    const { previous } = this.context.interpretation;
    const position = this.get(C.measurePosition)?.main;
    if (!position || !previous || previous.main.equals(this.now.main)) return false;
    const place = position.modulo(this.get(C.measureLength)?.main ?? Rational.ONE);
    return submeasureStarts(this.context).some((start) => start.equals(place));
  }

  private has(occasion: Occasion): boolean {
    return this.occasions.has(occasion);
  }

  /** A piece opens without a bar line, and as a rule even if it opens with a repeat. */
  private impliedTypes(): readonly string[] {
    const isOpening = !this.context.interpretation.previous;
    if (!isOpening || this.get(C.printInitialRepeatBar)) this.readRepeatCommands();
    const isMeasure = !isOpening && this.get(C.measureStartNow) && !opensOwnTime(this.context);
    if (isMeasure ? this.hasSubmeasures : this.startsSubmeasure()) this.occasions.add('submeasure');
    return isMeasure || this.occasions.size > 0 ? this.typesFor(isOpening, isMeasure) : NO_TYPES;
  }

  private typesFor(isOpening: boolean, isMeasure: boolean | undefined): string[] {
    const typeIf = (isWanted: boolean | undefined, key: Key<string>): string | undefined =>
      isWanted ? this.get(key) : undefined;
    const repeat = this.repeatKey();
    return [
      repeat && this.get(repeat),
      typeIf(this.has('fine'), C.fineBarType),
      typeIf(this.has('section'), C.sectionBarType),
      this.caesuraType('bar-line'),
      typeIf(isMeasure, C.measureBarType),
      typeIf(this.has('submeasure'), C.submeasureBarType),
      typeIf(
        !isOpening && (this.has('departure') || repeat !== undefined),
        C.underlyingRepeatBarType,
      ),
      this.caesuraType('underlying-bar-line'),
      // A volta bracket needs a bar line to end on, even an empty one.
      this.has('volta') && barsEveryVolta(this.cx) ? '' : undefined,
    ].filter((type) => type !== undefined);
  }

  private readRepeatCommands(): void {
    const commands = this.get(C.repeatCommands);
    if (!(commands instanceof Pair)) return;
    for (const command of toArray(commands)) {
      const name = as(T.symbol, command instanceof Pair ? command.car : command);
      if (name === 'start-repeat' || name === 'end-repeat' || name === 'volta')
        this.occasions.add(name);
    }
  }

  private repeatKey(): Key<string> | undefined {
    const starts = this.has('start-repeat');
    const ends = this.has('end-repeat');
    if (!this.has('segno') || this.get(C.segnoStyle) !== 'bar-line') {
      if (starts) return ends ? C.doubleRepeatBarType : C.startRepeatBarType;
      return ends ? C.endRepeatBarType : undefined;
    }
    if (ends) return starts ? C.doubleRepeatSegnoBarType : C.endRepeatSegnoBarType;
    if (this.has('fine')) return starts ? C.fineStartRepeatSegnoBarType : C.fineSegnoBarType;
    return starts ? C.startRepeatSegnoBarType : C.segnoBarType;
  }

  private caesuraType(role: string): string | undefined {
    if (!this.has('caesura') || !this.caesura) return undefined;
    const stated = caesuraTypeOf(this.context, this.caesura);
    const caesura = this.get(C.caesuraTypeTransform)?.apply(this.cx, [this.context, stated, NIL]);
    return entry(caesura ?? stated, role, T.string);
  }
}

export const BAR_ENGRAVER: EngraverType = defineEngraver(
  'Bar_engraver',
  'Draws the bar lines of measures, repeats, sections and `\\bar`.',
  BarEngraver,
  { Staff: 30, RhythmicStaff: 50, Dynamics: 20, ChordGrid: 25 },
);
