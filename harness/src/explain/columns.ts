// Shifts along a system: notes, bar lines and signatures stand in columns, and all else hangs on them.
import { type Finding, findingAbout, moving } from './findings.ts';
import {
  beyond,
  gapBetween,
  LEFT,
  median,
  type Motion,
  type Range,
  rangeOf,
  RIGHT,
  stretches,
} from './motion.ts';
import { isNote, middleY, type Placed } from './placed.ts';
import { type Stop, traceSteps } from './steps.ts';

const BETWEEN_NOTES =
  /^(BarLine|Clef|Cue(End)?Clef|KeySignature|KeyCancellation|TimeSignature|Custos)$/;
/** Where there are no notes, these keep the time. */
const TIMED_TEXT = /^(LyricText|ChordName|NoteName|BassFigure|FretBoard)$/;
/** These are centred on something wide, which may be the whole bar. */
const CENTRED = /^(MultiMeasureRest\w*|\w*Percent\w*|MeasureCounter|TupletNumber|LyricHyphen)$/;
/** The rest are in staff spaces. Marks whose left edges are this near stand in one column. */
const COLUMN_WIDTH = 0.01;
/** How far an end of a slur or a bracket may lie from the note that it belongs to. */
const REACH = 1.5;
/** The most white that a symbol brings with it, and that a note or a bar line does. */
const [PADDING, NOTE_ROOM] = [1, 8];

interface Column extends Stop {
  /** Its left edge before. */
  x: number;
  anchors: Motion[];
  range: Range;
  /** The start or the end of the staves. */
  edge?: number;
}

function isAnchor(mark: Placed): boolean {
  return isNote(mark) || BETWEEN_NOTES.test(mark.grob);
}

function columnOf(anchors: Motion[], edge?: number): Column {
  const shifts = anchors.map(({ shift }) => shift[edge ?? LEFT]);
  const x = anchors[0].old.box[edge ?? LEFT];
  return { x, anchors, edge, shift: median(shifts), range: rangeOf(shifts) };
}

function columnsOf(motions: readonly Motion[]): Column[] {
  const hasNotes = motions.some(({ old }) => isNote(old));
  const stacks: Motion[][] = [];
  const anchors = motions.filter(
    ({ old }) => isAnchor(old) || (!hasNotes && TIMED_TEXT.test(old.grob)),
  );
  for (const anchor of anchors.toSorted((a, b) => a.old.box[LEFT] - b.old.box[LEFT])) {
    const last = stacks.at(-1);
    if (last && anchor.old.box[LEFT] - last[0].old.box[LEFT] <= COLUMN_WIDTH) last.push(anchor);
    else stacks.push([anchor]);
  }
  const staves = motions.filter(({ old }) => old.grob === 'StaffSymbol');
  const outermost = (edge: number, way: number): Column[] =>
    staves
      .toSorted((a, b) => way * (b.old.box[edge] - a.old.box[edge]))
      .slice(0, 1)
      .map((staff) => columnOf([staff], edge));
  const inner = stacks.map((stack) => columnOf(stack));
  return [...outermost(LEFT, -1), ...inner, ...outermost(RIGHT, 1)].toSorted((a, b) => a.x - b.x);
}

/** The room that a change takes (`way` 1) or frees (-1) beside it. */
function roomFor({ kind, mark, motion }: Finding, way: number): number {
  if (stretches(mark) || kind === 'recoloured') return 0;
  if (motion) return Math.max(way * motion.own[RIGHT], 0) + Math.max(-way * motion.own[LEFT], 0);
  if (way !== (kind === 'added' ? 1 : -1)) return 0;
  return mark.box[RIGHT] - mark.box[LEFT] + (isAnchor(mark) ? NOTE_ROOM : PADDING);
}

export class Columns {
  private readonly columns: Column[];
  private readonly barLines: number[];
  private readonly anchored = new Map<Motion, Column>();

  constructor(
    motions: readonly Motion[],
    private readonly precision: number,
  ) {
    this.columns = columnsOf(motions);
    this.barLines = this.columns
      .filter(({ anchors }) => anchors[0].old.grob === 'BarLine')
      .map(({ x }) => x);
    for (const column of this.columns)
      if (column.edge === undefined)
        for (const anchor of column.anchors) this.anchored.set(anchor, column);
    for (const motion of motions) this.measure(motion);
  }

  /**
   * Finds why each column moved. Gives the gaps that changed with no cause among `findings`. A `turn`
   * has put the system on another page, which may have other margins.
   */
  trace(findings: readonly Finding[], turn: Finding | undefined): Finding[] {
    const { columns, precision } = this;
    const end = columns.find(({ edge }) => edge === RIGHT);
    const gaps = traceSteps(columns, {
      precision,
      isJustified: end !== undefined && Math.abs(end.shift) <= precision,
      account: (step, { edge }, index) =>
        edge === LEFT ? turn : this.account(step, index, findings),
      describe: (step, column, index) => this.describe(step, column, index),
    });
    for (const [{ own, shift }, column] of this.anchored)
      for (const edge of [LEFT, RIGHT]) own[edge] = shift[edge] - column.shift;
    return gaps;
  }

  /** What has pushed a mark along, if anything has. */
  causeOf({ old, shift, stretch }: Motion): Finding | undefined {
    if (Math.max(Math.abs(shift[LEFT]), Math.abs(shift[RIGHT]), stretch) <= this.precision)
      return undefined;
    const last = this.indexAt(old.box[RIGHT]);
    return this.columns[last]?.cause ?? this.columns[last + 1]?.cause;
  }

  /** Sets what is a mark's own in its shift. An anchor's own place waits for `trace`. */
  private measure(motion: Motion): void {
    const { old, shift, own } = motion;
    const isCentred = CENTRED.test(old.grob);
    const [left, right] = isCentred
      ? this.barsRound(old.box[LEFT], old.box[RIGHT])
      : [old.box[LEFT], old.box[RIGHT]];
    const isAnchored = this.anchored.has(motion);
    const among = isAnchored
      ? rangeOf([shift[LEFT]])
      : (this.ownerOf(old) ?? this.rangeOver(left, right));
    motion.stretch = among[1] - among[0];
    if (stretches(old) && !isAnchored) {
      for (const edge of [LEFT, RIGHT])
        own[edge] = beyond(
          shift[edge],
          isCentred ? among : this.rangeOver(old.box[edge] - REACH, old.box[edge] + REACH),
        );
      return;
    }
    const followed =
      (shift[LEFT] + shift[RIGHT]) / 2 - beyond((shift[LEFT] + shift[RIGHT]) / 2, among);
    for (const edge of [LEFT, RIGHT]) own[edge] = shift[edge] - followed;
  }

  /** A stretch of the line, drawn out to the bar lines on either side. */
  private barsRound(left: number, right: number): [number, number] {
    return [
      this.barLines.findLast((x) => x < left) ?? 0,
      this.barLines.find((x) => x > right) ?? Infinity,
    ];
  }

  /** Dots belong to the note before them on their line, and accidentals to the one after. */
  private ownerOf({ grob, box }: Placed): Range | undefined {
    const way = grob === 'Dots' ? -1 : /^Accidental(Cautionary)?$/.test(grob) ? 1 : 0;
    const isOwner = ({ old }: Motion): boolean => isNote(old) && gapBetween(old.box, box, 1) < 1;
    for (let at = this.indexAt(box[LEFT]) + Math.max(way, 0); way && this.columns[at]; at += way) {
      const owners = this.columns[at].anchors.filter(isOwner);
      if (owners.length > 0) return rangeOf(owners.map(({ shift }) => shift[LEFT]));
    }
    return undefined;
  }

  /** The last column that starts at or before `x`, or -1. */
  private indexAt(x: number): number {
    let [low, high] = [0, this.columns.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.columns[middle].x <= x + COLUMN_WIDTH) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** The shifts of the columns within a stretch of the line, and of the one on either side. */
  private rangeOver(from: number, to: number): Range {
    const first = this.indexAt(from - 2 * COLUMN_WIDTH);
    const near = this.columns.slice(Math.max(first, 0), this.indexAt(to) + 2);
    return rangeOf([...(first < 0 ? [0] : []), ...near.flatMap(({ range }) => range)]);
  }

  private account(step: number, index: number, findings: readonly Finding[]): Finding | undefined {
    const [before, column] = [this.columns[index - 1], this.columns[index]];
    if (!before) return undefined;
    const way = Math.sign(step);
    const isBetween = (finding: Finding): boolean => {
      const [mark, moved] = finding.old ? [finding.old, 0] : [finding.mark, 1];
      const [from, to] = [before, column].map(({ x, shift }) => x + moved * shift);
      return mark.box[RIGHT] > from && mark.box[LEFT] <= to + COLUMN_WIDTH;
    };
    const causes = findings
      .filter((finding) => isBetween(finding) && roomFor(finding, way) > 0)
      .toSorted((a, b) => roomFor(b, way) - roomFor(a, way));
    // Symbols one above the other, as in a chord, share their room.
    const apart = causes.filter(({ mark }, at) =>
      causes
        .slice(0, at)
        .every(
          (other) =>
            gapBetween(mark.box, other.mark.box, 0) >= 0 ||
            gapBetween(mark.box, other.mark.box, 1) < 0,
        ),
    );
    const room = apart.reduce((sum, finding) => sum + roomFor(finding, way), 0);
    return Math.abs(step) <= room + this.precision ? causes[0] : undefined;
  }

  private describe(step: number, column: Column, index: number): Finding | undefined {
    const [before, after] = [this.columns[index - 1], this.columns[index + 1]];
    const [anchor] = column.anchors.toSorted((a, b) => middleY(a.old.box) - middleY(b.old.box));
    const amount = Math.abs(step);
    const verb = step > 0 ? 'wider' : 'narrower';
    if (column.edge === RIGHT) return findingAbout(anchor, { kind: 'resized', verb, amount });
    if (!before || column.edge === LEFT) return findingAbout(anchor, moving(step, 0));
    const isLevel = (other: Column = before): boolean =>
      Math.abs(other.shift - (column.shift - step)) <= this.precision;
    if (after && [this.columns[index - 2], after, this.columns[index + 2]].every(isLevel))
      return undefined;
    const { old: previous } = before.anchors[0];
    const isMusic =
      before.edge === undefined &&
      (previous.grob === 'BarLine' || !BETWEEN_NOTES.test(previous.grob));
    const place =
      before.edge === undefined ? `after ${previous.grob}` : `before ${anchor.new.grob}`;
    return findingAbout(
      anchor,
      { kind: 'moved', verb, amount },
      isMusic ? 'Note spacing' : `Space ${place}`,
    );
  }
}
