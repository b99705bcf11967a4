import { type Rational, appendTo } from '../../../base/index.ts';
import { type Change, Signatures, attributesOf } from './attributes.ts';
import type { Bar } from './bars.ts';
import type { Tuplet } from './chords.ts';
import { type NoteSetting, beamsOf, noteElements, tupletsOf } from './notes.ts';
import type { Figures, Insert, Part, Staff } from './parts.ts';
import type { Piece } from './piece.ts';
import { type Slice, completed, slicesByBar } from './rhythm.ts';
import type { Voice } from './voices.ts';
import { type Content, type Xml, numberSpans, tag, xml } from './xml.ts';

/** Notation programs keep this many voice numbers for each staff. */
const VOICES_TO_A_STAFF = 4;
/** Many readers hold durations in 32 bits. Beyond this, times are written as decimals. */
const MAX_DIVISIONS = 2 ** 24;

/** One voice in one bar. The first of each staff carries all that is not a note. */
interface Layer {
  readonly staff: Staff;
  readonly voice: number;
  readonly slices: readonly Slice[];
  readonly isFirst: boolean;
}

export function drumId({ id }: Part, drum: string): string {
  return `${id}-${drum.replace(/[^\w-]/gu, '_')}`;
}

/** The fewest divisions of a quarter that count all these times. */
function divisionsFor(times: readonly Rational[]): number {
  return times.reduce((divisions, time) => {
    const finer = divisions * time.times(4 * divisions).den;
    return finer > MAX_DIVISIONS ? divisions : finer;
  }, 1);
}

class PartWriter {
  private readonly signatures: Signatures;
  private readonly layers: Layer[][];
  private readonly beams = new Map<Slice, Xml[]>();
  private readonly begun = new Set<Tuplet>();
  private readonly changes: Map<number, Change[]>;
  private readonly inserts: Map<Staff, Map<number, Insert[]>>;
  private readonly figures: Map<Staff, Map<number, Figures[]>>;
  private readonly divisions: number;

  constructor(
    private readonly piece: Piece,
    private readonly part: Part,
    voices: ReadonlyMap<Staff, readonly Voice[]>,
  ) {
    const { staves } = part;
    this.signatures = new Signatures(piece, part);
    this.layers = piece.bars.all.map(() => []);
    let firstVoice = 1;
    for (const staff of staves) {
      const own = voices.get(staff) ?? [];
      this.addLayers(staff, own, firstVoice);
      firstVoice += Math.max(VOICES_TO_A_STAFF, own.length);
    }
    const changes = this.signatures.changes();
    this.changes = this.byBar(changes);
    this.inserts = new Map(staves.map((staff) => [staff, this.byBar(staff.inserts)]));
    this.figures = new Map(staves.map((staff) => [staff, this.byBar(staff.figures)]));
    const timed = [
      ...changes,
      ...staves.flatMap(({ inserts, figures }) => [...inserts, ...figures]),
    ];
    this.divisions = divisionsFor([
      ...this.layers.flat().flatMap(({ slices }) => slices.map(({ length }) => length)),
      ...timed.map(({ time }) => time),
    ]);
  }

  write(): Xml {
    const measures = this.piece.bars.all.map((bar, i) => this.measure(bar, i));
    const part = xml('part', { id: this.part.id }, measures);
    numberSpans(part);
    return part;
  }

  private addLayers(staff: Staff, voices: readonly Voice[], firstVoice: number): void {
    const { bars } = this.piece;
    const sliced = voices.map((voice) => slicesByBar(voice, bars));
    bars.all.forEach((bar, i) => {
      const present = sliced.flatMap((voice, n) => (voice.has(i) ? [n] : []));
      for (const n of present.length > 0 ? present : [0]) {
        const isFirst = n === (present[0] ?? 0);
        const slices = completed(sliced[n]?.get(i) ?? [], bar, isFirst);
        this.layers[i].push({ staff, voice: firstVoice + n, slices, isFirst });
      }
    });
    for (const voice of sliced) {
      for (const [slice, beams] of beamsOf([...voice.values()].flat()))
        this.beams.set(slice, beams);
    }
  }

  /** In the order of time; what closes comes before what opens. */
  private byBar<Item extends Pick<Insert, 'time' | 'isClosing'>>(
    items: readonly Item[],
  ): Map<number, Item[]> {
    const found = new Map<number, Item[]>();
    const sorted = items.toSorted(
      (a, b) =>
        a.time.compare(b.time) || Number(b.isClosing ?? false) - Number(a.isClosing ?? false),
    );
    for (const item of sorted)
      appendTo(found, this.piece.bars.indexAt(item.time, item.isClosing), item);
    return found;
  }

  private count(length: Rational): number {
    return Number((length.toNumber() * 4 * this.divisions).toFixed(6));
  }

  private move(name: 'forward' | 'backup', length: Rational, ...more: Content[]): Content {
    return length.sign > 0 && tag(name, tag('duration', this.count(length)), more);
  }

  private measure(bar: Bar, index: number): Xml {
    const { bars } = this.piece;
    const { staves } = this.part;
    const opening = (this.changes.get(index) ?? []).filter(({ time }) => time.equals(bar.start));
    const layers = this.layers[index];
    return xml(
      'measure',
      { number: bar.number, implicit: bar.isImplicit && 'yes' },
      bars.opening(bar),
      attributesOf([
        index === 0 ? tag('divisions', this.divisions) : undefined,
        index === 0 && staves.length > 1 ? tag('staves', staves.length) : undefined,
        this.signatures.timeAt(bar),
        ...opening.map(({ element }) => element),
      ]),
      layers.map((layer, i) => {
        const last = layers[i - 1]?.slices.at(-1);
        const back = last && this.move('backup', last.start.plus(last.length).minus(bar.start));
        return [back, this.layer(layer, bar, index)];
      }),
      bars.closing(bar),
    );
  }

  private layer({ staff, voice, slices, isFirst }: Layer, bar: Bar, index: number): Content {
    const { signatures, part } = this;
    const setting: NoteSetting = {
      voice,
      home: staff,
      hasStaves: part.staves.length > 1,
      divisions: (length) => this.count(length),
      unpitchedLines: (each) =>
        signatures.isUnpitched(each) ? signatures.linesOf(each) : undefined,
      drumId: (drum) => drumId(part, drum),
    };
    const staffElement = setting.hasStaves ? tag('staff', staff.number) : undefined;
    const own = <Item>(items: readonly Item[] | undefined): Item[] =>
      isFirst ? [...(items ?? [])] : [];
    const inserts = own(this.inserts.get(staff)?.get(index));
    const figures = own(this.figures.get(staff)?.get(index));
    const changes = own(this.changes.get(index)).filter(
      (change) => change.staff === staff && !change.time.equals(bar.start),
    );
    /** All that is due before `end`, or at `start`, written when the voice has come to `start`. */
    const between = (start: Rational, end: Rational): Content => [
      due(changes, start, end).map(({ time, element }) => [
        this.move('forward', time.minus(start)),
        attributesOf([element]),
        this.move('backup', time.minus(start)),
      ]),
      due(inserts, start, end).map(({ time, write }) =>
        write([tag('offset', this.count(time.minus(start)) || undefined), staffElement]),
      ),
    ];
    const tuplets = tupletsOf(slices, this.begun);
    const contents = slices.map((slice) => {
      const { start, length } = slice;
      if (!slice.chord && !slice.value)
        return this.move('forward', length, tag('voice', voice), staffElement);
      const end = start.plus(length);
      return [
        !slice.chord?.isAfterGrace && between(start, end),
        !length.isZero && this.figuredBass(due(figures, start, end), start, end),
        noteElements(slice, setting, { beams: this.beams.get(slice), tuplets: tuplets.get(slice) }),
      ];
    });
    return [contents, between(bar.end, bar.end)];
  }

  /** Figures follow each other under one note by their durations, so a late one needs a blank. */
  private figuredBass(stacks: readonly Figures[], start: Rational, end: Rational): Content {
    const isLate = stacks.length > 0 && stacks[0].time.compare(start) > 0;
    const all = isLate ? [{ time: start, figures: [xml('figure')] }, ...stacks] : stacks;
    return all.map(({ time, figures }, i) => {
      const length = (all[i + 1]?.time ?? end).minus(time);
      return tag('figured-bass', figures, length.sign > 0 && tag('duration', this.count(length)));
    });
  }
}

/** Takes from a list in the order of time what falls before `end`, or at `start`. */
function due<Item extends { readonly time: Rational }>(
  items: Item[],
  start: Rational,
  end: Rational,
): Item[] {
  const later = items.findIndex(({ time }) => time.compare(end) >= 0 && time.compare(start) > 0);
  return items.splice(0, later < 0 ? items.length : later);
}

export function partElement(
  piece: Piece,
  part: Part,
  voices: ReadonlyMap<Staff, readonly Voice[]>,
): Xml {
  return new PartWriter(piece, part, voices).write();
}
