import { LEFT, RIGHT, START, Slot, byDialect, interval } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  type StreamEvent,
  defineEngraver,
  eventEnd,
} from '../../../interpret/index.ts';
import { addElement, addSupport } from '../../../layout/index.ts';
import { type Markup, Moment, isMarkup } from '../../../music/index.ts';
import { NIL, Pair, type Scm, cons, list, sym, toArray } from '../../../scheme/index.ts';
import { signsOf } from '../bar-lines/index.ts';
import { VoltaBracket, VoltaBracketSpanner } from './volta-bracket.ts';
import { C, M, O, P } from './words.ts';

/** The bar lines at which a bracket closes with a hook; at others the music goes on. */
export const HOOKED_BARS: Slot<Set<string>> = new Slot(
  () => new Set([':|.', ':|.S', ':|]', '|.', '|.S']),
  'setting',
);

const HAIR_SPACE = '\u200a';

/** `1. 2.`, and for a run of at least `shortestRange` passes `1.–3.` */
function voltaText(voltas: readonly number[], shortestRange: number = 3): string {
  const runs: number[][] = [];
  for (const volta of [...new Set(voltas)].toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.at(-1) === volta - 1) run.push(volta);
    else runs.push([volta]);
  }
  return runs
    .flatMap((run) =>
      run.length >= Math.max(2, shortestRange)
        ? `${run[0]}.–${run.at(-1)}.`
        : run.map((volta) => `${volta}.`),
    )
    .join(HAIR_SPACE);
}

/** Otherwise the bracket's own font is that of the numbers. */
const marksUpNumbers = byDialect({ '2.24': false, '2.26': true });

function labelOf(bracket: Grob, voltas: readonly number[]): Markup {
  const text = voltaText(voltas, bracket.number(P.rangeCollapseThreshold));
  return marksUpNumbers(bracket.cx) ? markup.voltaNumber.of(text) : text;
}

/**
 * Whether voices that disagree about an alternative are reported. The first of them then counts;
 * otherwise a bracket lasts as long as any voice is within it.
 */
const reportsConflicts = byDialect({ '2.24': false, '2.26': true });

const startsAtNote = byDialect({ '2.24': false, '2.26': true });
const deprecatesLimit = byDialect({ '2.24': false, '2.26': true });
const OLD_LIMIT = new Slot(() => ({ isReported: false }));

function textOf(alternative: StreamEvent | undefined): string {
  return voltaText(alternative?.get(M.voltaNumbers) ?? []);
}

/** The brackets at one depth of nesting. */
class Layer {
  line: Grob | undefined;
  bracket: Grob | undefined;
  ended: Grob | undefined;
  since: Moment | undefined;
  next: { readonly text: Markup; readonly cause?: StreamEvent } | undefined;
  mustEnd = false;
  /** The alternatives that start now, and whether the open bracket's own has stopped. */
  starts: StreamEvent[] = [];
  hasStopped = false;
  /** When the last voice leaves the open bracket's alternative. */
  until = Moment.ZERO;
}

class VoltaEngraver extends Engraver {
  private readonly layers: Layer[] = [];
  private bar: Grob | undefined;
  private isDeparture = false;

  override listeners(): Listeners {
    const depart = (): void => void (this.isDeparture = true);
    return {
      'dal-segno-event': depart,
      'fine-event': depart,
      'volta-span-event': (event) => this.hearAlternative(event),
    };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'bar-line-interface': (bar) => {
        if (bar.has('span-bar-interface') || this.bar) return;
        this.bar = bar;
        for (const { bracket, ended } of this.layers) {
          bracket?.add(O.bars, bar);
          ended?.add(O.bars, bar);
        }
      },
    };
  }

  override processMusic(): void {
    for (const layer of this.layers) {
      if (layer.starts.length > 0) this.chooseAlternative(layer);
      else if (this.isStillPlayed(layer)) layer.mustEnd = false;
    }
    this.readRepeatCommands();
    for (const layer of this.layers) {
      if (layer.mustEnd || layer.next || this.isOverdue(layer)) this.endBracket(layer);
      if (layer.next) this.startBracket(layer, layer.next.text, layer.next.cause);
    }
  }

  override stopTimestep(): void {
    const bound = this.bar ?? this.commandColumn;
    for (const layer of this.layers) {
      const { line, bracket, ended } = layer;
      if (bracket && !bracket.bound(LEFT)) bracket.setBound(LEFT, this.startBound());
      if (line && !line.bound(LEFT)) line.setBound(LEFT, bound);
      if (line && ended) {
        if (!layer.mustEnd || !this.isClosing()) openEnd(ended);
        for (const spanner of [line, ended]) spanner.setBound(RIGHT, bound);
        line.set(O.sideSupportElements, [
          ...new Set([...line.list(O.sideSupportElements), ...(this.get(C.stavesFound) ?? [])]),
        ]);
      }
      if (!bracket) layer.line = undefined;
      layer.ended = layer.next = undefined;
      layer.mustEnd = layer.hasStopped = false;
    }
    this.bar = undefined;
    this.isDeparture = false;
  }

  override finalize(): void {
    for (const { line, bracket } of this.layers) {
      for (const staff of this.get(C.stavesFound) ?? []) if (line) addSupport(line, staff);
      line?.setBound(RIGHT, this.commandColumn);
      bracket?.setBound(RIGHT, this.commandColumn);
      if (!bracket || bracket.event || reportsConflicts(this.cx)) continue;
      this.cx.diagnostics.advise(
        "a volta bracket that never ends is not drawn; '(volta #f) ends it",
      );
      bracket.suicide();
    }
  }

  private hearAlternative(event: StreamEvent): void {
    const layer = this.layerAt(event.number(M.voltaDepth));
    const text = textOf(event);
    // Voices with grace notes of different lengths reach an alternative one after another.
    const isFresh = layer.since?.main.equals(this.now.main) ?? false;
    const isCurrent = text === textOf(layer.bracket?.event);
    if (event.get(M.spanDirection) === START) {
      if (!isFresh || !isCurrent) layer.starts.push(event);
    } else if (!isFresh || isCurrent) {
      layer.mustEnd ||= isCurrent || !reportsConflicts(this.cx) || !layer.bracket?.event;
      layer.hasStopped ||= isCurrent;
      // An alternative that takes no time has no bracket.
      if (textOf(layer.starts.at(-1)) === text) layer.starts.pop();
    }
  }

  private chooseAlternative(layer: Layer): void {
    const starts = layer.starts.splice(0);
    const isStrict = reportsConflicts(this.cx);
    const cause = starts[isStrict ? 0 : starts.length - 1];
    layer.next = { text: textOf(cause), cause };
    const onBeat = new Moment(this.now.main);
    layer.until = starts.reduce((end, each) => end.max(eventEnd(each, onBeat)), onBeat);
    if (!isStrict) return;
    const numbers = (event: StreamEvent): string => `(${event.get(M.voltaNumbers)?.join(' ')})`;
    const { diagnostics } = this.cx;
    for (const other of starts.filter((each) => numbers(each) !== numbers(cause)))
      diagnostics.warning(`discarding conflicting volta numbers: ${numbers(other)}`, other.origin);
    if (layer.bracket?.event && !layer.hasStopped)
      diagnostics.warning('already have a VoltaBracket; ending it prematurely', cause.origin);
  }

  /** What limited a bracket before it had a `musical-length`. */
  private oldLimit(): Moment | undefined {
    const limit = this.get(C.voltaSpannerDuration);
    const state = limit && deprecatesLimit(this.cx) ? this.cx.use(OLD_LIMIT) : undefined;
    if (state && !state.isReported) {
      state.isReported = true;
      this.cx.diagnostics.warning(
        "'voltaSpannerDuration' is deprecated; use the grob property VoltaBracket.musical-length",
      );
    }
    return limit;
  }

  /** Within a bar, a bracket starts over its first note. */
  private startBound(): Grob | undefined {
    const isWithinBar = this.context.interpretation.previous && startsAtNote(this.cx);
    return this.bar ?? (isWithinBar ? this.musicalColumn : this.commandColumn);
  }

  private layerAt(depth: number): Layer {
    while (this.layers.length < depth) this.layers.push(new Layer());
    return this.layers[Math.max(1, depth) - 1];
  }

  private readRepeatCommands(): void {
    let isCommanded = false;
    let isStopped = false;
    for (const command of toArray(this.get(C.repeatCommands))) {
      const [name, text] = toArray(command);
      if (name !== sym('volta')) continue;
      const layer = this.layerAt(1);
      if (isMarkup(text)) layer.next = { text };
      else isStopped = true;
      layer.mustEnd = true;
      isCommanded = true;
    }
    if (isCommanded && !reportsConflicts(this.cx)) this.checkCommands(isStopped);
  }

  private checkCommands(isStopped: boolean): void {
    const { bracket, hasStopped } = this.layers[0];
    const { diagnostics } = this.cx;
    if (isStopped && (!bracket || hasStopped)) diagnostics.warning('cannot end volta spanner');
    if (!isStopped && bracket && !hasStopped)
      diagnostics.warning('already have a volta spanner, ending that one prematurely');
  }

  private isStillPlayed({ until }: Layer): boolean {
    return this.now.main.compare(until.main) < 0 && !reportsConflicts(this.cx);
  }

  private isOverdue({ since, bracket }: Layer): boolean {
    const limit = bracket?.get(P.musicalLength) ?? this.oldLimit();
    return since !== undefined && limit !== undefined && !this.now.minus(since).isBefore(limit);
  }

  private isClosing(): boolean {
    const type = this.bar?.get(P.glyphLeft);
    return this.isDeparture || (type !== undefined && this.cx.use(HOOKED_BARS).has(signsOf(type)));
  }

  private endBracket(layer: Layer): void {
    layer.ended = layer.bracket;
    layer.bracket = layer.since = undefined;
  }

  private startBracket(layer: Layer, text: Markup, cause: StreamEvent | undefined): void {
    const bracket = this.make(VoltaBracket, cause);
    const voltas = cause?.get(M.voltaNumbers);
    if (bracket.data(P.text) === undefined)
      bracket.set(P.text, voltas ? labelOf(bracket, voltas) : text);
    layer.line ??= this.make(VoltaBracketSpanner);
    addElement(layer.line, bracket);
    layer.bracket = bracket;
    layer.since = this.now;
  }
}

function openEnd(bracket: Grob): void {
  bracket.set(P.edgeHeight, interval(bracket.get(P.edgeHeight)?.lo ?? 0, 0));
}

/** Bar lines and volta brackets read the same `repeatCommands` that a file can set by hand. */
class RepeatAcknowledger extends Engraver {
  private readonly heard = new Set<string>();
  /** The repeats that were given a start sign, by their places in the input. */
  private readonly opened = new Set<StreamEvent['origin']>();

  override listeners(): Listeners {
    return {
      'volta-repeat-start-event': (event) => {
        this.opened.add(event.origin);
        this.add('start-repeat', event.get(M.repeatCount));
      },
      'volta-repeat-end-event': (event) => {
        const returns = event.get(M.returnCount);
        const isTrivial = event.get(M.repeatCount) === 1 && this.opened.has(event.origin);
        if (returns !== 0 || isTrivial) this.add('end-repeat', returns);
      },
    };
  }

  override startTimestep(): void {
    if (!this.context.interpretation.previous) return;
    if (this.get(C.repeatCommands) instanceof Pair) this.context.set(C.repeatCommands, NIL);
    if (this.heard.size > 0) this.heard.clear();
  }

  private add(name: string, count: Scm = 0): void {
    if (this.heard.has(name)) return;
    this.heard.add(name);
    this.context.set(
      C.repeatCommands,
      cons(list(sym(name), count), this.get(C.repeatCommands) ?? NIL),
    );
  }
}

export const VOLTA_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver('Volta_engraver', 'Draws the brackets over alternatives.', VoltaEngraver, {
    Score: 130,
  }),
  defineEngraver(
    'Repeat_acknowledge_engraver',
    'Notes the start and end of each repeat in `repeatCommands`.',
    RepeatAcknowledger,
    { Score: 30 },
  ),
];
