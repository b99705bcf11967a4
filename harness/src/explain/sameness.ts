// The rule of the gate: pixels, signature, files, log and MIDI all agree, and the work has not risen.
import type { Change } from '../../../reports/src/index.ts';
import type { Mark, SignaturePage } from '../adapters/adapter.ts';
import { samePage, type Snapshot } from '../snapshot/snapshot.ts';

/** A rise of no more than this many steps is never a change, however small the count was. */
const FREE_WORK = 20;

function plainPage({ size, text, systems }: SignaturePage): SignaturePage {
  const plain = (mark: Mark): Mark => ({ ...mark, colors: undefined, shape: undefined });
  return { size, text, systems: systems.map((marks) => marks.map(plain)) };
}

function isDetailed({ signature }: Snapshot): boolean {
  return signature.some(({ furniture }) => furniture);
}

/** Two snapshots, each without what the other is too old to hold. */
export function inCommon(a: Snapshot, b: Snapshot): [Snapshot, Snapshot] {
  const isFormat1 = !a.files || !b.files;
  const bothDrew = a.signature.length > 0 && b.signature.length > 0;
  if (!isFormat1 && (!bothDrew || isDetailed(a) === isDetailed(b))) return [a, b];
  const reduced = (snapshot: Snapshot): Snapshot => ({
    ...snapshot,
    signature: snapshot.signature.map(plainPage),
    ...(isFormat1 && {
      files: undefined,
      pages: snapshot.pages.map((page) => ({ ...page, colour: undefined })),
    }),
  });
  return [reduced(a), reduced(b)];
}

/** Source lines and bar numbers only say where a mark came from. */
function drawnText({ signature }: Snapshot): string {
  const drawn = ({ grob, box, glyphs, text, colors, shape }: Mark): unknown[] => [
    grob,
    box,
    glyphs,
    text,
    colors,
    shape,
  ];
  return JSON.stringify(
    signature.map(({ size, text, furniture = [], systems }) => [
      size,
      text,
      [furniture, ...systems].map((marks) => marks.map(drawn)),
    ]),
  );
}

export function sameSignature(a: Snapshot, b: Snapshot): boolean {
  return drawnText(a) === drawnText(b);
}

function filesText({ files = [] }: Snapshot): string {
  return JSON.stringify(files.map(({ name, hash }) => [name, hash]).toSorted());
}

export function sameOutput(one: Snapshot, other: Snapshot): boolean {
  const [a, b] = inCommon(one, other);
  return (
    a.pages.length === b.pages.length &&
    a.pages.every((page, index) => samePage(page, b.pages[index])) &&
    a.log.join('\n') === b.log.join('\n') &&
    a.midi.join('\n') === b.midi.join('\n') &&
    filesText(a) === filesText(b) &&
    sameSignature(a, b)
  );
}

/** The counters that rose by more than the share `tolerance`. */
export function workChanges(old: Snapshot, next: Snapshot, tolerance: number): Change[] {
  return Object.entries(next.counters).flatMap(([name, count]): Change[] => {
    const before = old.counters[name] ?? count;
    if (count - before <= Math.max(FREE_WORK, before * tolerance)) return [];
    const detail = `${before} → ${count}`;
    return [{ subject: `Work (${name})`, verb: 'rose', detail, rank: 'unseen' }];
  });
}

/** The counters in which work could come back unseen: they fell that far, or were not recorded. */
export function slackCounters(old: Snapshot, next: Snapshot, tolerance: number): string[] {
  return Object.keys(next.counters).filter((name) => {
    const count = next.counters[name];
    return (old.counters[name] ?? Infinity) - count > Math.max(FREE_WORK, count * tolerance);
  });
}

export function isUnchanged(old: Snapshot, next: Snapshot, workTolerance: number): boolean {
  return sameOutput(old, next) && workChanges(old, next, workTolerance).length === 0;
}
