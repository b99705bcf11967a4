import { DOWN, UP, X, byDialect } from '../../../base/index.ts';
import { type Grob, O, P } from '../../../interpret/index.ts';
import { penWidth, staffPosition } from '../../../layout/index.ts';
import { stemAttachment } from '../note-heads/index.ts';
import { firstHead, isInvisibleStem, stemDirection, stemLog, supportHead } from './heads.ts';

/** How far a head on the wrong side of the stem overlaps the others, in stem thicknesses. */
const OVERLAP = { second: 0.5, openingUnison: 1.1, whole: 2, breve: 1.5 };
/** In staff positions. */
const POSITION_TOLERANCE = 0.1;
/** In these styles the stem rises from the tip of a lozenge, not from its side. */
const LOZENGE_STYLES = ['mensural', 'neomensural', 'petrucci'];

/** Whether each head of a chord meets the stem where it would alone, or else with its edge. */
const headsKeepAttachments = byDialect({ '2.24': false, '2.26': true });

/** Heads of different widths all touch the stem; without a stem, harmonics are centred. */
function alignHeads(stem: Grob, heads: readonly Grob[], direction: number): void {
  const isCentred = isInvisibleStem(stem) && heads.some((head) => head.get(P.style) === 'harmonic');
  const edge = isCentred ? 0 : direction;
  const ownPlaces = !isInvisibleStem(stem) && headsKeepAttachments(stem.cx);
  const touch = (head: Grob): number =>
    head.extent(head, X).interpolate(ownPlaces ? stemAttachment(head).x : edge);
  const target = touch((ownPlaces && supportHead(stem)) || heads[0]);
  for (const head of heads) head.translate(X, target - touch(head));
}

/** Of two heads a second apart, the one nearer the tip goes to the other side of the stem. */
export function arrangeHeads(stem: Grob): void {
  if (stem.list(O.noteHeads).length < 2) return;
  const direction = stemDirection(stem) || UP;
  const heads = stem.list(O.noteHeads).toSorted((a, b) => staffPosition(a) - staffPosition(b));
  if (direction === DOWN) heads.reverse();
  alignHeads(stem, heads, direction);

  const threshold = stem.numberOrDefault(P.noteCollisionThreshold) + POSITION_TOLERANCE;
  let wasFlipped = false;
  for (let i = 1; i < heads.length; i++) {
    const step = Math.abs(staffPosition(heads[i]) - staffPosition(heads[i - 1]));
    wasFlipped = step < threshold && !wasFlipped;
    if (!wasFlipped) continue;
    let overlap = i === 1 && step < POSITION_TOLERANCE ? OVERLAP.openingUnison : OVERLAP.second;
    if (isInvisibleStem(stem)) overlap = stemLog(stem) < 0 ? OVERLAP.breve : OVERLAP.whole;
    const width = heads[i].extent(heads[i], X).length;
    heads[i].translate(X, direction * (width - overlap * penWidth(stem)));
  }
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
