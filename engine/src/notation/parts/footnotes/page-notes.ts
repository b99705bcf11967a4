import {
  type Compilation,
  DOWN,
  LEFT,
  RIGHT,
  UP,
  X,
  Y,
  byDialect,
  spoil,
} from '../../../base/index.ts';
import { type Ink, type MarkupStyle, Stencil, interpretMarkup } from '../../../drawing/index.ts';
import { type Grob, O, type Sheet } from '../../../interpret/index.ts';
import {
  type LineRange,
  type NoteHeights,
  type NotesBeside,
  type PageNotes,
  drawVariable,
  firstAtLeast,
  pageStyle,
  verticalGroupOf,
} from '../../../layout/index.ts';
import { type Markup, type OutputDefinition, isMarkup } from '../../../music/index.ts';
import { T, as } from '../../../scheme/index.ts';
import { P } from './words.ts';

/** A footnote within markup; it travels in the ink of the text that it belongs to. */
export class TextNote {
  /** Its number as the text shows it, known once pages are broken. */
  mark: Stencil | undefined;

  constructor(
    readonly body: Stencil,
    readonly isNumbered: boolean,
  ) {}
}

/** In the unit of the paddings. */
const USUAL_IN_NOTE_PADDING = 0.5;

/** Whether in-notes have two paddings of their own, in millimetres, which page breaking allows for. */
const padsInNotes = byDialect({ '2.24': false, '2.26': true });

/** The mark of a page's or a part's footnote, counted from zero. */
export function noteNumber({ cx, layout }: MarkupStyle, index: number): Markup {
  const mark = layout.get('footnote-numbering-function', T.procedure)?.apply(cx, [index]);
  if (isMarkup(mark)) return mark;
  cx.diagnostics.warning('footnote-numbering-function must give a markup', layout.origin);
  return '';
}

function notesIn(ink: Ink | undefined): TextNote[] {
  if (!ink || ink.kind === 'mark') return [];
  if (ink.kind === 'footnote') return ink.note instanceof TextNote ? [ink.note] : [];
  if (ink.kind === 'group') return ink.children.flatMap(notesIn);
  return 'child' in ink ? notesIn(ink.child) : [];
}

/** Twice the column's rank, less one at the end of a line and plus one at its start. */
function placeOf(note: Grob): number {
  if (!note.isSpanner) return 2 * note.ranks.lo + note.breakStatus;
  return note.get(P.spannerPlacement) === RIGHT ? 2 * note.ranks.hi - 1 : 2 * note.ranks.lo + 1;
}

/** Notes are numbered as their marks are read; one to the right of a spanner stands at its end. */
function markColumn(note: Grob): number {
  return note.offset(X) > 0 ? note.ranks.hi : note.ranks.lo;
}

/** Where its mark stands in its staff. The notes of one chord are numbered from the top down. */
function heightOf(note: Grob): number {
  const staff = verticalGroupOf(note);
  return staff ? note.relative(staff, Y) : 0;
}

function isNote(grob: Grob): boolean {
  return grob.has('footnote-interface') && grob.isLive;
}

function notesByPlace(sheet: Sheet): { notes: readonly Grob[]; places: readonly number[] } {
  const grobs = sheet.holds('footnote-interface') ? sheet.grobs : [];
  const notes = grobs.filter(isNote).sort((a, b) => placeOf(a) - placeOf(b));
  return { notes, places: notes.map(placeOf) };
}

function bodyOf(style: MarkupStyle, note: Grob): Stencil {
  return drawVariable(style, note.get(P.footnoteText));
}

/** Numbers the notes of a book part as its pages are set, and gathers those of each page. */
export class NoteSetter implements PageNotes {
  private readonly style: MarkupStyle;
  private readonly padding: number;
  private separator: Stencil | undefined;
  private count = 0;
  private footnotes: Stencil[] = [];

  constructor(
    private readonly cx: Compilation,
    private readonly paper: OutputDefinition,
  ) {
    this.style = pageStyle(cx, paper);
    this.padding = paper.number('footnote-padding');
  }

  get overhead(): number {
    const { paper } = this;
    const gaps = paper.number('footnote-footer-padding') + paper.number('footnote-number-raise');
    return this.rule.extent(Y).length + gaps;
  }

  mayBeOn(sheet: Sheet): boolean {
    return sheet.holds('footnote-interface');
  }

  estimateText(text: Stencil): NoteHeights {
    const atFoot = notesIn(text.ink).reduce(
      (sum, { body }) => sum + body.y.length + this.padding,
      0,
    );
    return { atFoot, beside: 0 };
  }

  estimateLine(sheet: Sheet, range: LineRange): NoteHeights {
    const { notes, places } = sheet.use(notesByPlace);
    const [first, last] = [2 * range.start + 1, 2 * range.end - 1];
    let [atFoot, beside] = [0, 0];
    for (let i = firstAtLeast(places, first); places[i] <= last; i++) {
      const note = notes[i];
      if (note.breakStatus !== 0 && places[i] !== (note.breakStatus > 0 ? first : last)) continue;
      const height = bodyOf(this.style, note).y.length;
      if (note.get(P.footnote)) atFoot += height + this.padding;
      else beside += height + (padsInNotes(this.cx) ? this.inNotePaddings[beside > 0 ? 0 : 1] : 0);
    }
    return { atFoot, beside };
  }

  addText(text: Stencil): void {
    for (const note of notesIn(text.ink)) {
      if (note.isNumbered) note.mark = interpretMarkup(this.style, this.nextNumber());
      this.footnotes.push(this.marked(note.body, note.mark));
    }
  }

  /** Gives the notes that are printed next to the system. */
  addSystem(system: Grob): NotesBeside | undefined {
    if (!system.sheet.holds('footnote-interface')) return undefined;
    const staves = system.get(O.verticalAlignment)?.list(O.elements) ?? [];
    const staffOf = (note: Grob): number => staves.indexOf(verticalGroupOf(note) ?? note);
    const notes = system.list(O.allElements).filter(isNote);
    if (notes.length > 0) spoil(this.cx);
    let inNotes = Stencil.EMPTY;
    for (const note of notes.sort(
      (a, b) =>
        markColumn(a) - markColumn(b) || staffOf(a) - staffOf(b) || heightOf(b) - heightOf(a),
    )) {
      as(T.procedure, note.get(P.numberingAssertionFunction))?.apply(this.cx, [this.count]);
      const number = note.get(P.automaticallyNumbered) ? this.nextNumber() : undefined;
      if (number) note.set(P.text, number);
      const mark = number ? interpretMarkup(this.style, number) : undefined;
      const stencil = this.marked(bodyOf(this.style, note), mark);
      if (note.get(P.footnote)) this.footnotes.push(stencil);
      else inNotes = inNotes.beside(Y, DOWN, stencil, this.inNotePaddings[0]);
    }
    if (inNotes.isEmpty) return undefined;
    return {
      stencil: inNotes,
      side: this.paper.get('in-note-direction', T.direction) || UP,
      padding: this.inNotePaddings[1],
    };
  }

  finishPage(footer: Stencil): Stencil {
    const { paper, padding } = this;
    const notes = this.footnotes.filter((note) => !note.isEmpty);
    this.footnotes = [];
    if (paper.flag('reset-footnotes-on-new-page')) this.count = 0;
    if (notes.length === 0) return footer;
    return [...notes.reverse(), this.rule].reduce(
      (below, each, i) =>
        below.beside(Y, UP, each, i > 0 ? padding : paper.number('footnote-footer-padding')),
      footer,
    );
  }

  private get inNotePaddings(): [between: number, toSystem: number] {
    const padding = this.paper.number('in-note-padding', USUAL_IN_NOTE_PADDING);
    if (!padsInNotes(this.cx)) return [this.padding, padding];
    const toSystem = this.paper.number('in-note-system-padding', USUAL_IN_NOTE_PADDING);
    return [padding * this.paper.number('mm'), toSystem * this.paper.number('mm')];
  }

  private get rule(): Stencil {
    return (this.separator ??= drawVariable(
      this.style,
      this.paper.lookup('footnote-separator-markup'),
    ));
  }

  private nextNumber(): Markup {
    return noteNumber(this.style, this.count++);
  }

  private marked(body: Stencil, mark: Stencil | undefined): Stencil {
    if (!mark || body.y.isEmpty || mark.y.isEmpty) return body;
    const raise = body.y.hi + this.paper.number('footnote-number-raise') - mark.y.hi;
    return body.beside(X, LEFT, mark.moved(0, raise));
  }
}
