import { LEFT, RIGHT, X } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type Grob,
  type GrobType,
  type Listeners,
  O,
  P,
} from '../../../interpret/index.ts';
import { addSeparationItem } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { SoleSpan } from '../../expression/line-spanners/index.ts';

/** The number of steps from one note up to another. */
export function stepsBetween(from: Grob, to: Grob): number {
  const [first, second] = [from, to].map((head) => head.event?.get(M.pitch)?.steps ?? 0);
  return second - first;
}

/** The ancestor of an item that stands directly in its paper column. */
function outermost(item: Grob): Grob {
  return !item.xParent || item.xParent.rank >= 0 ? item : outermost(item.xParent);
}

/** Takes a note out of its own column into the ligature's. Its accidental stays beside it. */
function moveNote(head: Grob, column: Grob, offset: number, moved: Set<Grob>): void {
  const isLater = head.column !== column;
  const dots = head.get(O.dot);
  const accidental = head.get(O.accidentalGrob);
  const move = (item: Grob | undefined, amount: number): void => {
    const carrier = item?.isLive ? outermost(item) : undefined;
    if (!carrier?.xParent || moved.has(carrier)) return;
    moved.add(carrier);
    carrier.xParent = column;
    if (amount !== 0) carrier.translate(X, amount);
  };
  move(head, offset);
  // A column of dots finds its own place, after the heads.
  move(dots, 0);
  move(accidental, 0);
  if (accidental?.isLive && isLater) addSeparationItem(column, accidental);
}

/** As in GNU LilyPond, the gap before a ligature sets its syllable in once more. */
function indentSyllable(head: Grob, gap: number): void {
  if (head.xParent?.has('note-column-interface'))
    head.xParent.set(P.mainExtent, head.extentOrPoint(head, X).shifted(gap));
}

/** As in GNU LilyPond, a line ends no nearer to a note's own column than the note lies in its sign. */
function leaveShadow(home: Grob | undefined, head: Grob, offset: number): void {
  const shadow = head.get(P.stencil)?.x.shifted(offset);
  if (shadow) home?.chain(P.XExtent, (_home, own) => own?.union(shadow) ?? shadow);
}

/** Gathers the notes between `\[` and `\]`, and sets them as one sign in the first one's column. */
export abstract class JoiningEngraver extends Engraver {
  protected abstract readonly type: GrobType;
  protected readonly span = new SoleSpan(this, 'ligature');
  private heads: Grob[] = [];
  private lastColumn: Grob | undefined;

  /** Gives the heads their shapes, and returns the offset of each from the first. */
  protected abstract join(ligature: Grob, heads: readonly Grob[]): readonly number[];

  override listeners(): Listeners {
    return { 'ligature-event': this.span.hear };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'ligature-head-interface': (head) => void (this.span.open && this.heads.push(head)),
      'rest-interface': (rest) => {
        if (this.span.open) rest.warn('ignoring rest: ligature may not contain rest');
      },
    };
  }

  override preProcessMusic(): void {
    if (this.span.open && !this.span.stop) {
      this.context.interpretation.score?.set(C.forbidBreak, true);
    }
  }

  override processMusic(): void {
    this.finish(this.span.takeStop());
    this.span.takeStart(this.type);
  }

  override stopTimestep(): void {
    if (this.span.open) this.lastColumn = this.musicalColumn;
    this.span.clear();
  }

  override finalize(): void {
    if (!this.span.stop) this.span.warnIfOpen();
    this.finish(this.span.close());
  }

  private finish(ligature: Grob | undefined): void {
    if (!ligature) return;
    const heads = this.heads.filter((head) => head.isLive);
    this.heads = [];
    const column = heads.at(0)?.column;
    if (!column) return;
    ligature.setBound(LEFT, column);
    ligature.setBound(RIGHT, this.lastColumn);
    const moved = new Set<Grob>();
    const places = heads.map((head) => head.column);
    const offsets = this.join(ligature, heads);
    offsets.forEach((offset, i) => moveNote(heads[i], column, offset, moved));
    if (offsets[0]) indentSyllable(heads[0], offsets[0]);
    offsets.forEach(
      (offset, i) => places[i] !== column && leaveShadow(places[i], heads[i], offset),
    );
    for (const home of new Set(places.flatMap((place) => place ?? []))) {
      // It keeps its spring, though it may have nothing left in it.
      home.set(P.used, true);
      home.set(
        O.elements,
        home.list(O.elements).filter((item) => item.column === home),
      );
    }
  }
}
