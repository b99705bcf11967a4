import type { Box, Mark, SignaturePage } from '../adapters/adapter.ts';
import { originOf } from '../snapshot/snapshot.ts';

/** A mark, and where in the music it stands. */
export interface Placed extends Omit<Mark, 'box'> {
  /** On its page. A mark without an extent gets its system's corner. */
  box: Box;
  hasExtent: boolean;
  page: number;
  /** Counted through all pages; negative for a page's furniture. */
  system: number;
  /** The top left of its system's staves. */
  origin: [number, number];
  /** The nearest staff, counted from the top of the system, and the middle of that staff. */
  staff: number;
  staffY: number;
  /** For a mark that was shifted to be compared: the mark where it really is. */
  asDrawn?: Placed;
}

export function middleX({ box }: Placed): number {
  return (box[0] + box[2]) / 2;
}

export function middleY(box: Box): number {
  return (box[1] + box[3]) / 2;
}

function placeSystem(marks: readonly Mark[], page: number, system: number): Placed[] {
  const origin = originOf(marks);
  const middles = marks.flatMap(({ grob, box }) =>
    grob === 'StaffSymbol' && box ? [middleY(box)] : [],
  );
  const staves = middles.length > 0 ? middles.toSorted((a, b) => a - b) : [origin[1]];
  return marks.map((mark) => {
    const box: Box = mark.box ?? [...origin, ...origin];
    const distances = staves.map((y) => Math.abs(y - middleY(box)));
    const staff = distances.indexOf(Math.min(...distances));
    return {
      ...mark,
      box,
      hasExtent: Boolean(mark.box),
      page,
      system,
      origin,
      staff,
      staffY: staves[staff],
    };
  });
}

/** Each system's marks, in reading order. */
export function placeMarks(pages: readonly SignaturePage[]): Placed[][] {
  let system = 0;
  return pages.flatMap(({ systems }, page) =>
    systems.map((marks) => placeSystem(marks, page, system++)),
  );
}

export function placeFurniture(pages: readonly SignaturePage[]): Placed[] {
  return pages.flatMap(({ furniture = [] }, page) => placeSystem(furniture, page, -1 - page));
}

export function isFurniture({ system }: Placed): boolean {
  return system < 0;
}

export function isNote({ grob }: Placed): boolean {
  return grob === 'NoteHead' || grob === 'Rest' || grob === 'TabNoteHead';
}
