// How the accidentals of one moment stand before their notes.
//
// 1. Those of one note name form a file: they stand in line through all octaves, and move as one.
// 2. The files take turns. The fullest goes first; equal ones go from the outside inward: the
//    highest, the lowest, the next highest.
// 3. In its turn, a file slides in from the left until it is `padding` from whatever is there.
import {
  type Direction,
  type Interval,
  LEFT,
  RIGHT,
  Skyline,
  type SkylinePair,
  appendTo,
} from '../../../base/index.ts';
import type { Pitch } from '../../../music/index.ts';

/** In staff spaces. These figures are GNU LilyPond's. */
const FIGURES = {
  /** Between accidentals, and between them and the notes, unless `padding` is set. */
  padding: 0.2,
  /** Shapes that pass above one another by less than this still keep apart. */
  verticalMargin: 0.1,
};

/** An accidental at its height, with its own origin at 0 across. */
export interface Sign {
  readonly pitch: Pitch;
  readonly width: Interval;
  readonly outline: SkylinePair;
  moveTo(x: number): void;
}

/** A sign, and its place within its file. */
type Member = readonly [sign: Sign, x: number];

/** A natural stands next to the note, and the others follow from sharp to flat. */
function nearerFirst({ pitch: a }: Sign, { pitch: b }: Sign): number {
  const [isA, isB] = [a.alteration.isZero, b.alteration.isZero];
  return isA === isB ? b.alteration.compare(a.alteration) : isA ? -1 : 1;
}

/** Signs at one height: equal ones are printed over each other, and different ones in a row. */
function rowOf(signs: readonly Sign[], padding: number): Member[] {
  const row: Member[] = [];
  for (const sign of signs.toSorted(nearerFirst)) {
    const [last, x] = row.at(-1) ?? [sign, 0];
    const isSame = last.pitch.alteration.equals(sign.pitch.alteration);
    row.push([sign, isSame ? x : x + last.width.lo - padding - sign.width.hi]);
  }
  return row;
}

class File {
  readonly members: readonly Member[];
  /** Its side toward the notes. */
  readonly front: Skyline;

  constructor(signs: readonly Sign[], padding: number) {
    const octaves = new Map<number, Sign[]>();
    for (const sign of signs) appendTo(octaves, sign.pitch.octave, sign);
    this.members = [...octaves.values()].flatMap((row) => rowOf(row, padding));
    this.front = this.side(RIGHT, 0);
  }

  side(side: Direction, at: number): Skyline {
    const faces = this.members.map(([{ outline }, x]) => outline.at(side).moved(0, at + x));
    return faces.length === 1 ? faces[0] : Skyline.merge(faces, side);
  }
}

function inTurn(files: readonly File[]): File[] {
  const top = ({ front }: File): number => Math.max(front.span.hi, -Number.MAX_VALUE);
  const fromTop = files.toSorted((a, b) => top(b) - top(a));
  const turn = (file: File): number => {
    const equals = fromTop.filter(({ members }) => members.length === file.members.length);
    const above = equals.indexOf(file);
    const below = equals.length - 1 - above;
    return above <= below ? 2 * above : 2 * below + 1;
  };
  return files.toSorted((a, b) => b.members.length - a.members.length || turn(a) - turn(b));
}

/** Sets files of signs to the left of `notes`, which is the left outline of the heads and stems. */
export function packSigns(
  files: readonly (readonly Sign[])[],
  notes: Skyline,
  padding: number = FIGURES.padding,
): void {
  const turns = inTurn(files.map((signs) => new File(signs, padding)));
  let standing = notes;
  let x = 0;
  for (const file of turns) {
    const overlap = file.front.distance(standing, FIGURES.verticalMargin);
    // One that meets nothing at all stays in line with the one before.
    if (Number.isFinite(overlap)) x = -overlap - padding;
    for (const [sign, within] of file.members) sign.moveTo(x + within);
    if (file !== turns.at(-1)) standing = standing.merged(file.side(LEFT, x));
  }
}
