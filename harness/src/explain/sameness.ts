// The rule of the gate: pixels, signature, log and MIDI all agree, and the work has not risen.
import type { Change } from '../../../reports/src/index.ts';
import type { Ink, Snapshot } from '../snapshot/snapshot.ts';

/** A rise of no more than this many steps is never a change, however small the count was. */
const FREE_WORK = 20;

export function samePage(a: Ink | undefined, b: Ink | undefined): boolean {
  const fields = ['pixels', 'left', 'top', 'width', 'height', 'pageWidth', 'pageHeight'] as const;
  return fields.every((field) => a?.[field] === b?.[field]);
}

/** Source lines and bar numbers only say where a mark came from. */
function drawnText({ signature }: Snapshot): string {
  return JSON.stringify(
    signature.map(({ size, text, systems }) => [
      size,
      text,
      systems.map((marks) => marks.map((mark) => [mark.grob, mark.box, mark.glyphs, mark.text])),
    ]),
  );
}

export function sameSignature(a: Snapshot, b: Snapshot): boolean {
  return drawnText(a) === drawnText(b);
}

export function sameOutput(a: Snapshot, b: Snapshot): boolean {
  return (
    a.pages.length === b.pages.length &&
    a.pages.every((page, index) => samePage(page, b.pages[index])) &&
    a.log.join('\n') === b.log.join('\n') &&
    a.midi.join('\n') === b.midi.join('\n') &&
    sameSignature(a, b)
  );
}

/** The counters that rose by more than the share `tolerance`. */
export function workChanges(old: Snapshot, next: Snapshot, tolerance: number): Change[] {
  return Object.entries(next.counters).flatMap(([name, count]) => {
    const before = old.counters[name] ?? count;
    if (count - before <= Math.max(FREE_WORK, before * tolerance)) return [];
    return [{ subject: `Work (${name})`, verb: 'rose', detail: `${before} → ${count}` }];
  });
}

export function isUnchanged(old: Snapshot, next: Snapshot, workTolerance: number): boolean {
  return sameOutput(old, next) && workChanges(old, next, workTolerance).length === 0;
}
