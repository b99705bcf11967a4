// The heads of a chord touch one side of its stem. Heads too near to stand one above the other form
// a cluster, and in a cluster they take the two sides by turns, from the root of the stem.
import { DOWN, UP, X, byDialect, firstOf } from '../../../base/index.ts';
import { type Grob, O, P } from '../../../interpret/index.ts';
import { penWidth, staffPosition } from '../../../layout/index.ts';
import { stemAttachment } from '../note-heads/index.ts';
import { firstHead, isInvisibleStem, stemDirection, stemLog, supportHead } from './heads.ts';

/** How far a head across the stem overlaps the others, in stem thicknesses. These are GNU LilyPond's. */
const OVERLAP = { second: 0.5, openingUnison: 1.1, whole: 2, breve: 1.5 };
/** In staff positions. */
const POSITION_TOLERANCE = 0.1;
/** In these styles the stem rises from the tip of a lozenge, not from its side. */
const LOZENGE_STYLES = ['mensural', 'neomensural', 'petrucci'];

/** Whether each head of a chord meets the stem where it would alone, or else with its edge. */
const headsKeepAttachments = byDialect({ '2.24': false, '2.26': true });

/** The point of each head, from -1 at its left to 1 at its right, that lines up with the others'. */
type Contact = (head: Grob) => number;

const ownAttachment: Contact = (head) => stemAttachment(head).x;

const statedContact = firstOf<Grob, Contact | undefined>(
  {
    'without a stem, a harmonic is centred on the other heads': (stem) =>
      isInvisibleStem(stem) &&
      stem.list(O.noteHeads).some((head) => head.get(P.style) === 'harmonic')
        ? () => 0
        : undefined,

    'in 2.26, each head meets a stem where it would alone': (stem) =>
      !isInvisibleStem(stem) && headsKeepAttachments(stem.cx) ? ownAttachment : undefined,
  },
  undefined,
);

/** A head across the stem, with how far it is from the head before it. */
interface Crossing {
  readonly stem: Grob;
  readonly isSecondHead: boolean;
  readonly step: number;
}

const overlapOf = firstOf<Crossing, number>(
  {
    'breves share a side stroke, and whole notes nest into each other': ({ stem }) =>
      isInvisibleStem(stem) ? OVERLAP[stemLog(stem) < 0 ? 'breve' : 'whole'] : undefined,

    'the heads of a unison at the root both touch the stem': ({ isSecondHead, step }) =>
      isSecondHead && step < POSITION_TOLERANCE ? OVERLAP.openingUnison : undefined,
  },
  OVERLAP.second,
);

/** For each of a chord's positions in order, how many of its cluster come before it. */
export function ranksInClusters(positions: readonly number[], reach: number): number[] {
  let start = 0;
  return positions.map((position, i) => {
    if (!(Math.abs(position - positions[i - 1]) < reach)) start = i;
    return i - start;
  });
}

export function arrangeHeads(stem: Grob): void {
  if (stem.list(O.noteHeads).length < 2) return;
  const direction = stemDirection(stem) || UP;
  const heads = stem.list(O.noteHeads).toSorted((a, b) => staffPosition(a) - staffPosition(b));
  if (direction === DOWN) heads.reverse();

  const contact = statedContact(stem);
  const touch = (head: Grob): number =>
    head.extent(head, X).interpolate(contact ? contact(head) : direction);
  const line = touch((contact === ownAttachment && supportHead(stem)) || heads[0]);
  const positions = heads.map((head) => staffPosition(head));
  const reach = stem.numberOrDefault(P.noteCollisionThreshold) + POSITION_TOLERANCE;
  ranksInClusters(positions, reach).forEach((rank, i) => {
    const head = heads[i];
    head.translate(X, line - touch(head));
    if (rank % 2 === 0) return;
    const step = Math.abs(positions[i] - positions[i - 1]);
    const overlap = overlapOf({ stem, isSecondHead: i === 1, step }) * penWidth(stem);
    head.translate(X, direction * (head.extent(head, X).length - overlap));
  });
}

/** The stem's outer edge is flush with its first head. A stemlet is centred on its rest. */
export function stemOffset(stem: Grob): number {
  const rest = stem.list(O.rests).at(-1);
  if (rest) return rest.extentOrPoint(rest, X).center;
  const isOnSupport = !isInvisibleStem(stem) && headsKeepAttachments(stem.cx);
  const head = isOnSupport ? supportHead(stem) : firstHead(stem);
  if (!head) return 0;
  const attachment = isInvisibleStem(stem) ? 0 : stemAttachment(head).x;
  const width = head.extent(head, X);
  const x = width.isEmpty ? 0 : width.interpolate(attachment);
  if (attachment === 0 || LOZENGE_STYLES.includes(head.get(P.style) ?? '')) return x;
  return x - (stemDirection(stem) * penWidth(stem)) / 2;
}
