// Changes to lines and pages as wholes.
import type { SignaturePage } from '../adapters/adapter.ts';
import { type Finding, type Gauge, lettersOf } from './findings.ts';
import { type Found, listed } from './found.ts';
import type { Motion } from './motion.ts';
import { isFurniture, isNote, type Placed } from './placed.ts';

/** What comes and goes with a line break, beside the pieces of broken spanners. */
const AT_LINE_ENDS =
  /^(Clef\w*|Key\w+|TimeSignature|BarNumber|SystemStart\w+|InstrumentName|Custos)$/;

const NOWHERE: Placed = {
  grob: '',
  box: [0, 0, 0, 0],
  hasExtent: false,
  page: 0,
  system: 0,
  origin: [0, 0],
  staff: 0,
  staffY: 0,
};

/** The first and last bar of a system's notes. */
function barsOf(system: readonly Placed[] = []): string {
  const bars = system
    .filter(isNote)
    .flatMap(({ bar }) => bar ?? [])
    .toSorted((a, b) => a - b);
  return bars.length === 0 ? '-' : [...new Set([bars[0], bars.at(-1)])].join('–');
}

/** A change to the breaks, as a cause. `mark` is the first that it concerns. */
function breakFinding(subject: string, detail: string, mark: Placed): Finding {
  return { subject, kind: 'moved', verb: 'changed', detail, mark, followers: [] };
}

export class Breaks {
  readonly lines: Finding | undefined;
  readonly pages: Finding | undefined;
  /** The bars of each system, and the number of systems on each page, before and after. */
  private readonly bars: string[][];
  private readonly counts: number[][];
  private readonly known: Set<string>[];

  constructor(systems: Placed[][][], signatures: SignaturePage[][]) {
    this.bars = systems.map((side) => side.map(barsOf));
    this.known = this.bars.map((side) => new Set(side));
    this.counts = signatures.map((pages) => pages.map((page) => page.systems.length));
    this.lines = this.lineChange(systems);
    this.pages = this.pageChange(systems);
  }

  /** The change of line breaks, if a system holds bars that none did on the other side. */
  reflowOf(system: number, side: 'old' | 'new' = 'new'): Finding | undefined {
    const [own, other] = side === 'new' ? [1, 0] : [0, 1];
    return system < 0 || this.known[other].has(this.bars[own][system]) ? undefined : this.lines;
  }

  /** The breaks that have given a system or a line of text other neighbours on its page. */
  restackingOf({ old, new: mark }: Motion): Finding | undefined {
    const [before, after] = this.counts.map((counts) => counts.slice(0, mark.page + 1).join());
    if (old.page !== mark.page || before !== after) return this.pages ?? this.lines;
    return isFurniture(mark) ? this.lines : this.reflowOf(mark.system - 1);
  }

  /** Whether a mark came or went with a line break. */
  explains({ mark, old }: Finding): boolean {
    if (!this.reflowOf(mark.system, old ? 'old' : 'new')) return false;
    return AT_LINE_ENDS.test(mark.grob) || (!mark.glyphs && !mark.text && mark.grob !== 'Stem');
  }

  private lineChange([olds, news]: Placed[][][]): Finding | undefined {
    const [before, after] = this.bars;
    // One line that holds other bars is other music, not another break.
    if (before.join() === after.join() || Math.max(olds.length, news.length) < 2) return undefined;
    const differing = after.findIndex((bars, index) => bars !== before[index]);
    const first = differing < 0 ? after.length : differing;
    const detail = `bars ${listed(before.slice(first))} → ${listed(after.slice(first))}`;
    const system = news[first] ?? olds[first];
    return breakFinding('Line breaks', detail, system.find(isNote) ?? NOWHERE);
  }

  private pageChange([olds, news]: Placed[][][]): Finding | undefined {
    const [before, after] = this.counts;
    if (before.length === after.length && before.slice(0, -1).join() === after.slice(0, -1).join())
      return undefined;
    const detail = `systems to a page ${listed(before)} → ${listed(after)}`;
    const turned = news.find(([mark], index) => mark?.page !== olds[index]?.[0]?.page)?.[0];
    return breakFinding('Page breaks', detail, turned ?? NOWHERE);
  }
}

/** Paper sizes, and the text outside the music: titles, page numbers and top-level markup. */
export function pageChanges(
  olds: SignaturePage[],
  news: SignaturePage[],
  { precision, exact }: Gauge,
): Found[] {
  const ofEach = news.slice(0, olds.length).flatMap(({ size, text }, index) => {
    const old = olds[index];
    const changed = (subject: string, variant: string, rank: Found['rank']): Found => ({
      subject,
      verb: 'changed',
      detail: `page ${index + 1}, ${variant}`,
      variant,
      rank,
    });
    const isResized = size.some((length, axis) => Math.abs(length - old.size[axis]) > precision);
    const isReworded = exact ? text !== old.text : lettersOf(text) !== lettersOf(old.text);
    return [
      ...(isResized
        ? [changed('Paper size', `${old.size.join(' × ')} → ${size.join(' × ')}`, 'breaks')]
        : []),
      ...(isReworded ? [changed('Page text', `“${old.text}” → “${text}”`, 'symbols')] : []),
    ];
  });
  if (exact || olds.length === news.length) return ofEach;
  const detail = `${olds.length} → ${news.length}`;
  return [{ subject: 'Page count', verb: 'changed', detail, rank: 'breaks' }, ...ofEach];
}
