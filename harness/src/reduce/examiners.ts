// Decides whether a smaller text still shows the same fault, and has not slipped into another.
import type { Outcome } from '../snapshot/snapshot.ts';
import type { Examiner } from './draft.ts';
import type { Proofs, Side } from './proofs.ts';
import { complaintsOf, differences, faults, type Symptom } from './symptoms.ts';

/** Short texts cost less than starting a process does, so up to this many bytes share one. */
const BYTES_AT_ONCE = 1500;
const MOST_AT_ONCE = 6;

export interface Examination {
  old: Outcome;
  next: Outcome;
  symptoms: Symptom[];
}

function widthFor(sides: Side[]): Examiner['width'] {
  const most = sides.some(({ isSlowToStart }) => isSlowToStart) ? MOST_AT_ONCE : 1;
  return (bytes) => Math.min(most, Math.ceil(BYTES_AT_ONCE / bytes));
}

function symptomsOf({ isOneEngraver, tolerance }: Proofs, old: Outcome, next: Outcome): Symptom[] {
  return isOneEngraver ? faults(next, old) : differences(old, next, tolerance);
}

export function examine(proofs: Proofs, text: string): Promise<Examination> {
  return proofs.withFile(text, async (entry) => {
    const [old, next] = await Promise.all([proofs.old.engrave(entry), proofs.next.engrave(entry)]);
    return { old, next, symptoms: symptomsOf(proofs, old, next) };
  });
}

function saysNothingNew(outcome: Outcome, before: Outcome, warningsCount: boolean): boolean {
  const known = new Set(complaintsOf(before).map(({ kind }) => kind));
  return complaintsOf(outcome).every(
    ({ kind, severity }) => known.has(kind) || (severity === 'warning' && !warningsCount),
  );
}

/** Whether a grob that the fault is about has left this side's pages. */
function hasLostSubject(outcome: Outcome, before: Outcome, kind: string): boolean {
  const draws = ({ snapshot }: Outcome): boolean | undefined =>
    snapshot?.signature.some(({ systems }) =>
      systems.flat().some(({ grob }) => kind.startsWith(`${grob} `)),
    );
  return !/ (added|removed)$/.test(kind) && draws(before) === true && !draws(outcome);
}

/** The side that starts quickly goes first, and turns away most texts without the other. */
export function symptomExaminer(proofs: Proofs, original: Examination, kind: string): Examiner {
  const order = proofs.next.isSlowToStart ? (['old', 'next'] as const) : (['next', 'old'] as const);
  const shows = (text: string): Promise<boolean> =>
    proofs.withFile(text, async (entry) => {
      const outcomes = { ...original };
      for (const side of order) {
        outcomes[side] = await proofs[side].engrave(entry);
        if (!saysNothingNew(outcomes[side], original[side], true)) return false;
        if (hasLostSubject(outcomes[side], original[side], kind)) return false;
        const isSaid = (outcome: Outcome): boolean =>
          complaintsOf(outcome).some((each) => kind.endsWith(each.kind));
        if (isSaid(original[side]) && !isSaid(outcomes[side])) return false;
        if (isSaid(outcomes[side]) && proofs.isOneEngraver) return true;
      }
      return symptomsOf(proofs, outcomes.old, outcomes.next).some((each) => each.kind === kind);
    });
  return { shows, width: widthFor([proofs.old, proofs.next]) };
}

export function logOf({ failure, log }: Outcome): string {
  return failure === undefined ? log : `${failure}\n${log}`;
}

export function messageExaminer(proofs: Proofs, original: Outcome, message: string): Examiner {
  const shows = async (text: string): Promise<boolean> => {
    const outcome = await proofs.withFile(text, (entry) => proofs.next.engrave(entry));
    return logOf(outcome).includes(message) && saysNothingNew(outcome, original, false);
  };
  return { shows, width: widthFor([proofs.next]) };
}
