import { type Axis, LEFT, RIGHT, SIDES, X, Y } from '../../base/index.ts';
import { ASIDE, Grob, type LinkReplacer, O, type Sheet } from '../../interpret/index.ts';
import { replaceEach } from '../horizontal/space.ts';
import type { Cut } from './cut.ts';

/** The grobs of one line: its `System` first, and then the others in the order of drawing. */
export type LineGrobs = readonly Grob[];

function hangsFrom(grob: Grob, system: Grob, axis: Axis): boolean {
  let top = grob;
  if (axis === X) while (top.xParent) top = top.xParent;
  else while (top.yParent) top = top.yParent;
  return top === system;
}

/** Makes the systems of a cut sheet, one at a time. */
export class SystemMaker implements LinkReplacer {
  /** While a system is being made: what stands on its line for each grob of the sheet, by index. */
  private readonly forms: (Grob | undefined)[];

  constructor(private readonly cut: Cut) {
    this.forms = new Array<Grob | undefined>(cut.sheet.grobs.length).fill(undefined);
  }

  /**
   * Copies one line's grobs onto a sheet, and links them to each other. If that is their own sheet,
   * only the broken spanners are copied, and the others keep their identity.
   */
  make(line: number, sheet: Sheet): LineGrobs {
    const { cut, forms } = this;
    const isInPlace = sheet === cut.sheet;
    const [residents, crossing] = [cut.residents[line], cut.crossing[line]];
    const system = (forms[cut.root.index] = cut.root.copy(sheet));
    const whole = residents.map(
      (grob) => (forms[grob.index] = isInPlace ? grob : grob.standIn(sheet)),
    );
    const pieces = crossing.map((spanner) => (forms[spanner.index] = spanner.copy(sheet)));
    const members = whole.concat(pieces);
    system.rank = line;
    system.system = system;
    this.endPiece(system, cut.root, line);
    whole.forEach((grob, i) => this.hang(grob, residents[i], system));
    pieces.forEach((piece, i) => this.hangPiece(piece, crossing[i], system));
    this.putColumns(system, isInPlace);
    for (const grob of members) {
      if (!hangsFrom(grob, system, X) || !hangsFrom(grob, system, Y)) grob.suicide();
    }
    for (const grob of whole) grob.replaceLinks(this);
    for (const piece of [system, ...pieces]) this.linkPiece(piece, line);
    system.set(
      O.allElements,
      members.filter((grob) => grob.isLive),
    );
    for (const grobs of [residents, crossing])
      for (const { index } of grobs) forms[index] = undefined;
    forms[cut.root.index] = undefined;
    return [system, ...members];
  }

  grob(grob: Grob): Grob | undefined {
    const form = this.formOf(grob);
    return form?.isLive ? form : undefined;
  }

  grobs(grobs: readonly Grob[]): readonly Grob[] {
    return replaceEach(grobs, this);
  }

  /** An item at a break is stood for by whichever of its copies is on the line. */
  private formOf(grob: Grob | undefined): Grob | undefined {
    if (!grob || grob.index === ASIDE) return undefined;
    const { forms } = this;
    const form = forms[grob.index];
    if (form || grob.isSpanner) return form;
    const { pieces } = grob.copiedFrom ?? grob;
    return pieces.length > 0 ? (forms[pieces[0].index] ?? forms[pieces[1].index]) : undefined;
  }

  private hang(grob: Grob, source: Grob, system: Grob): void {
    const { cause } = grob;
    grob.system = system;
    grob.xParent = this.formOf(grob.xParent);
    grob.yParent = this.formOf(grob.yParent);
    if (grob.isSpanner) {
      grob.moveBounds(this.formOf(source.bound(LEFT)), this.formOf(source.bound(RIGHT)));
    }
    if (cause instanceof Grob && this.cut.lineOf(cause) === system.rank) {
      grob.cause = this.forms[cause.index];
    }
  }

  /** A piece hangs from its left bound, unless the whole hangs from a spanner. */
  private hangPiece(piece: Grob, whole: Grob, system: Grob): void {
    piece.system = system;
    this.endPiece(piece, whole, system.rank);
    piece.xParent = whole.xParent?.isSpanner ? this.formOf(whole.xParent) : piece.bound(LEFT);
    piece.yParent = this.formOf(whole.yParent);
  }

  private endPiece(piece: Grob, whole: Grob, line: number): void {
    const [left, right] = this.cut.boundsOn(whole, line);
    piece.moveBounds(this.formOf(left), this.formOf(right));
  }

  private linkPiece(piece: Grob, line: number): void {
    const whole = piece.copiedFrom ?? piece;
    piece.replaceLinks({
      grob: (grob) => this.grob(grob),
      grobs: (grobs) => this.grobs(this.cut.shareOf(grobs, whole, line)),
    });
    for (const side of SIDES) {
      const bound = piece.bound(side);
      if (bound && bound.rank >= 0 && piece.isLive) bound.add(O.boundedByMe, piece);
    }
  }

  private putColumns(system: Grob, isInPlace: boolean): void {
    const { start, end, places } = this.cut.lines[system.rank];
    for (const [source, x] of places) {
      const column = this.formOf(source);
      if (!column) continue;
      column.xParent = column.yParent = system;
      column.translate(X, x);
    }
    if (isInPlace) return;
    for (const column of this.cut.sheet.columns.slice(start.rank, end.rank + 1)) {
      system.sheet.columns[column.rank] = this.forms[column.index] ?? column;
    }
  }
}
