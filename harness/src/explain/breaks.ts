// Changes to lines and pages as wholes.
import type { Change } from '../../../reports/src/index.ts';
import type { SignaturePage } from '../adapters/adapter.ts';
import { type Finding, lettersOf } from './findings.ts';
import { isNote, type Placed } from './placed.ts';

/** What comes and goes with a line break, beside the pieces of broken spanners. */
const AT_LINE_ENDS =
  /^(Clef\w*|Key\w+|TimeSignature|BarNumber|SystemStart\w+|InstrumentName|Custos)$/;
const MAX_LISTED = 8;

/** The first and last bar of a system's notes. */
function barsOf(system: readonly Placed[] = []): string {
  const bars = system
    .filter(isNote)
    .flatMap(({ bar }) => bar ?? [])
    .toSorted((a, b) => a - b);
  return bars.length === 0 ? '-' : [...new Set([bars[0], bars.at(-1)])].join('–');
}

function listed(items: readonly (string | number)[]): string {
  return items.slice(0, MAX_LISTED).join(', ') + (items.length > MAX_LISTED ? '…' : '') || 'none';
}

export interface Reflow {
  change: Change;
  /** Whether a finding comes of the other breaks alone. */
  explains(finding: Finding): boolean;
}

export function lineBreakChange(olds: Placed[][], news: Placed[][]): Reflow | undefined {
  const [before, after] = [olds.map(barsOf), news.map(barsOf)];
  // One line that holds other bars is other music, not another break.
  if (before.join() === after.join() || Math.max(olds.length, news.length) < 2) return undefined;
  const differing = after.findIndex((bars, index) => bars !== before[index]);
  const first = differing < 0 ? after.length : differing;
  const detail = `bars ${listed(before.slice(first))} → ${listed(after.slice(first))}`;
  const note = news[first]?.find(isNote);
  return {
    change: {
      subject: 'Line breaks',
      verb: 'changed',
      detail,
      bar: note?.bar,
      line: note?.line,
      file: note?.file,
    },
    explains({ kind, mark }) {
      if (mark.system < first) return false;
      if (kind !== 'added' && kind !== 'removed')
        return kind !== 'redrawn' || AT_LINE_ENDS.test(mark.grob);
      return AT_LINE_ENDS.test(mark.grob) || (!mark.glyphs && !mark.text && mark.grob !== 'Stem');
    },
  };
}

export function pageBreakChange(olds: SignaturePage[], news: SignaturePage[]): Change | undefined {
  const [before, after] = [olds, news].map((pages) => pages.map(({ systems }) => systems.length));
  if (before.length === after.length && before.slice(0, -1).join() === after.slice(0, -1).join())
    return undefined;
  return {
    subject: 'Page breaks',
    verb: 'changed',
    detail: `systems to a page ${listed(before)} → ${listed(after)}`,
  };
}

/** Paper sizes, and the text outside the music: titles, page numbers and top-level markup. */
export function pageChanges(
  olds: SignaturePage[],
  news: SignaturePage[],
  precision: number,
  exact: boolean,
): Change[] {
  return news.slice(0, olds.length).flatMap(({ size, text }, index) => {
    const old = olds[index];
    const changes: Change[] = [];
    if (size.some((length, axis) => Math.abs(length - old.size[axis]) > precision)) {
      const detail = `page ${index + 1}, ${old.size.join(' × ')} → ${size.join(' × ')}`;
      changes.push({ subject: 'Paper size', verb: 'changed', detail });
    }
    if (exact ? text !== old.text : lettersOf(text) !== lettersOf(old.text)) {
      changes.push({
        subject: 'Page text',
        verb: 'changed',
        detail: `page ${index + 1}, “${old.text}” → “${text}”`,
      });
    }
    return changes;
  });
}
