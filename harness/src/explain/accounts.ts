// Adds to the change of a beam, slur or tie the engraver's own account of why it took its shape.
import type { Change } from '../../../reports/src/index.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { placeMarks } from './placed.ts';
import { outlineOf } from './places.ts';
import { sameSignature } from './sameness.ts';

/** Only a change to one of these is worth another run. */
export function wantsAccount({ subject, new: outline }: Change): boolean {
  return outline !== undefined && /(Beam|Slur|Tie)$/.test(subject);
}

/** `accounted` is a second run of `snapshot`. If it drew anything else, it does not speak for it. */
export function withAccounts(changes: Change[], snapshot: Snapshot, accounted: Snapshot): Change[] {
  if (!sameSignature(snapshot, accounted)) return changes;
  const accounts = new Map(
    placeMarks(accounted.signature)
      .flat()
      .filter(({ account }) => account)
      .map((mark) => [JSON.stringify([mark.grob, outlineOf(mark, snapshot)]), mark.account]),
  );
  return changes.map((change) => {
    const account = accounts.get(JSON.stringify([change.subject, change.new]));
    if (!account) return change;
    const detail = `${change.detail ? `${change.detail}; ` : ''}now charged for ${account}`;
    return { ...change, detail };
  });
}
