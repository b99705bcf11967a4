import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  type StreamEvent,
  defineEngraver,
  eventEnd,
} from '../../../interpret/index.ts';
import { addAligned, addElement } from '../../../layout/index.ts';
import { type Key, M, type Moment, markupType } from '../../../music/index.ts';
import { NIL, type Scm, as, isEqual, toArray } from '../../../scheme/index.ts';
import {
  BASS_FIGURE,
  FIGURE_ALIGNMENT,
  FIGURE_BRACKET,
  FIGURE_EXTENDER,
  FIGURE_LINE,
} from './grobs.ts';
import { C, O, P } from './words.ts';

/** One level of the stack of figures. */
interface Row {
  line?: Grob;
  extender?: Grob;
  /** The latest figure, and the event that made it. */
  figure?: Grob;
  previous?: StreamEvent;
  /** What stands here at this moment. */
  event?: StreamEvent;
}

const SIGNS: readonly Key<unknown>[] = [
  M.figure,
  M.alteration,
  M.augmented,
  M.diminished,
  M.augmentedSlash,
  M.text,
];

function isSameFigure(a: StreamEvent | undefined, b: StreamEvent): boolean {
  if (!a) return false;
  return SIGNS.every((key) => isEqual((a.get(key) ?? NIL) as Scm, (b.get(key) ?? NIL) as Scm));
}

function isExtended({ event, previous }: Row): boolean {
  return event !== undefined && !event.get(M.noContinuation) && isSameFigure(previous, event);
}

class FiguredBassEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private events: StreamEvent[] = [];
  private hasRest = false;
  private until: Moment | undefined = undefined;
  private rows: Row[] = [];
  private alignment: Grob | undefined = undefined;

  override listeners(): Listeners {
    return {
      'bass-figure-event': (event) => this.events.push(event),
      'rest-event': () => (this.hasRest = true),
    };
  }

  override processMusic(): void {
    if (this.events.length === 0 && !this.alignment) return;
    const extend = this.get(C.useBassFigureExtenders) === true;
    const isSilenced = this.hasRest && this.get(C.ignoreFiguredBassRest);
    if (isSilenced || this.events.length === 0) {
      const isHeld = this.until !== undefined && this.now.compare(this.until) < 0;
      if (isSilenced || !extend || !(isHeld || this.now.isGrace)) this.endStack();
      return;
    }
    this.until = eventEnd(this.events.at(-1), this.now);
    this.assignRows(extend);
    this.updateExtenders();
    this.makeFigures();
    this.makeBrackets();
  }

  override isBusy(): boolean {
    return this.alignment !== undefined;
  }

  override stopTimestep(): void {
    this.hasRest = false;
    if (this.events.length > 0) this.events = [];
  }

  override finalize(): void {
    this.endExtenders(() => true);
  }

  private endStack(): void {
    this.endExtenders(() => true);
    if (this.alignment) this.end(this.alignment);
    this.alignment = undefined;
    this.rows = [];
  }

  /** A repeated figure keeps its row; the others fill the free rows from the top. */
  private assignRows(extend: boolean): void {
    for (const row of this.rows) [row.previous, row.event] = [row.event, undefined];
    const fresh = this.events.filter((event) => {
      const row = this.rows.find((each) => !each.event && isSameFigure(each.previous, event));
      if (row && extend) row.event = event;
      return !(row && extend);
    });
    if (fresh.length === this.events.length) this.endStack();
    for (const event of fresh) {
      const free = this.rows.find((row) => !row.event);
      if (free) free.event = event;
      else this.rows.push({ event });
    }
  }

  /** Neighbouring extenders of one length may become one line, in the middle of their figures. */
  private endExtenders(ends: (row: Row) => boolean): void {
    const runs: Grob[][] = [[]];
    for (const row of this.rows) {
      const extender = ends(row) ? row.extender : undefined;
      const start = runs[runs.length - 1][0]?.bound(LEFT)?.column;
      if (!extender || extender.bound(LEFT)?.column !== start) runs.push([]);
      if (!extender) continue;
      runs[runs.length - 1].push(extender);
      row.extender = undefined;
    }
    if (this.get(C.figuredBassCenterContinuations)) runs.forEach(shareFigures);
  }

  private updateExtenders(): void {
    this.endExtenders((row) => !isExtended(row));
    for (const row of this.rows) {
      const { figure, line } = row;
      if (!isExtended(row) || row.extender || !figure || !line) continue;
      row.extender = this.make(FIGURE_EXTENDER);
      row.extender.setBound(LEFT, figure);
      row.extender.yParent = line;
      row.extender.add(O.figures, figure);
    }
  }

  private makeFigures(): void {
    const column = this.musicalColumn;
    const alignment = (this.alignment ??= this.make(FIGURE_ALIGNMENT));
    span(alignment, column);
    for (const row of this.rows) {
      if (row.event) {
        row.figure = this.makeFigure(row.event);
        if (!row.line) addAligned(alignment, (row.line = this.make(FIGURE_LINE)));
        addElement(row.line, row.figure);
        row.extender?.setBound(RIGHT, row.figure);
        if (row.extender) standIn(row.figure);
      }
      if (row.line) span(row.line, column);
    }
  }

  private makeFigure(event: StreamEvent): Grob {
    const figure = this.make(BASS_FIGURE, event);
    const number = event.get(M.figure) ?? NIL;
    if (toArray(this.get(C.implicitBassFigures)).includes(number)) {
      figure.set(P.transparent, true);
      figure.set(P.implicit, true);
    }
    const format = this.get(C.figuredBassFormatter);
    const text = event.get(M.text) ?? format?.apply(this.cx, [number, event, this.context]);
    figure.set(P.text, as(markupType, text) ?? '');
    return figure;
  }

  private makeBrackets(): void {
    let enclosed: Grob[] | undefined;
    for (const { event, figure } of this.rows) {
      if (!event || !figure) continue;
      if (event.get(M.bracketStart)) enclosed ??= [];
      enclosed?.push(figure);
      if (!event.get(M.bracketStop)) continue;
      const brackets = this.make(FIGURE_BRACKET, event);
      for (const each of enclosed ?? []) brackets.add(O.elements, each);
      enclosed = undefined;
    }
  }
}

/** Under an extender all figures are equally wide, so that the lines end together. */
function standIn(figure: Grob): void {
  figure.set(P.transparent, true);
  figure.set(P.text, '0');
}

function span(spanner: Grob, column: Grob | undefined): void {
  if (!spanner.bound(LEFT)) spanner.setBound(LEFT, column);
  spanner.setBound(RIGHT, column);
}

function shareFigures(extenders: readonly Grob[]): void {
  const figures = extenders.flatMap((extender) => extender.list(O.figures));
  for (const extender of extenders) extender.set(O.figures, [...figures]);
}

export const FIGURED_BASS_ENGRAVER: EngraverType = defineEngraver(
  'Figured_bass_engraver',
  'Makes bass figures with their brackets and extenders.',
  FiguredBassEngraver,
  { Staff: 240, FiguredBass: 10 },
);
