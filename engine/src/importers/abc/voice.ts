import { Rational } from '../../base/index.ts';
import { MOST_BARS, longer, meterLength, middleCOf, table } from '../builders.ts';
import type { Anchor, Bar, Ending, Meter, Origin, Part, Sign } from '../model.ts';
import { pitchAt } from '../pitch.ts';
import { ImportError, type Report, cited } from '../report.ts';
import { Decorations } from './decorations.ts';
import type { Sung } from './lyrics.ts';
import { type Setting, Strand } from './notes.ts';
import type {
  Item,
  ParsedBar,
  ParsedClef,
  ParsedMeter,
  ParsedNote,
  ParsedVoice,
} from './parsed.ts';
import { clefOf, keyOf, meterOf, tempoOf } from './signs.ts';

const BAR_LINES = table({
  bar_thin_thin: '||',
  bar_thin_thick: '|.',
  bar_thick_thin: '.|',
  bar_invisible: '',
});
const MIDDLE_C = 60;

/** From `1`, `1,3` or `1-3`. */
function endingOf(text: string): Ending {
  const numbers = [...text.matchAll(/(\d{1,2})(?:-(\d{1,2}))?/gu)].flatMap(([, from, to = from]) =>
    Array.from({ length: Number(to) - Number(from) + 1 }, (_, index) => Number(from) + index),
  );
  return { numbers, text: /^[\d\s,.-]*$/u.test(text) ? undefined : text };
}

/** Reads one voice onto a staff of a part. The voices of a tune share its bars, by counting. */
export class VoiceReader {
  readonly sung: Sung[] = [];
  private readonly setting: Setting;
  private readonly strands: Strand[];
  private readonly decorations: Decorations;
  /** The offset in the parsed text at which each bar ends. */
  private readonly barEnds: number[] = [];
  private meter: Meter = { terms: [] };
  /** What a bar line has said of the bar after it, which may never come. */
  private opening: Pick<Bar, 'startsRepeat' | 'startsEnding'> = {};

  constructor(
    private readonly voice: ParsedVoice,
    private readonly part: Part,
    place: Pick<Setting, 'staff' | 'reach'>,
    private readonly bars: Bar[],
    private readonly report: Report,
  ) {
    this.setting = { ...place, key: keyOf({}), shift: 0, isCompound: false, isDrums: false };
    this.strands = [new Strand(part, this.setting)];
    this.decorations = new Decorations(part, report);
  }

  read(): void {
    const { lines, metaText } = this.voice.tune;
    if (metaText.tempo) this.add(tempoOf(metaText.tempo));
    for (const { subtitle, staff: staves = [] } of lines) {
      if (subtitle) this.add({ kind: 'jump', words: [{ text: subtitle.text, isBold: true }] });
      for (const { clef, key, meter, voices } of staves) {
        if (clef) this.setClef(clef);
        if (key) this.add((this.setting.key = keyOf(key)));
        if (meter) this.setMeter(meter);
        for (const item of voices.at(0) ?? []) this.readItem(item);
        for (const [index, items] of voices.entries())
          if (index > 0) this.readOverlay(items, index);
        // Music in free time can be broken only where it has a bar line.
        if (this.meter.terms.length === 0 && !this.main.at.isZero) {
          this.bars[this.main.bar].barLine ??= '';
          this.endBar(Infinity);
        }
      }
    }
    this.finish();
  }

  private get main(): Strand {
    return this.strands[0];
  }

  private get anchor(): Anchor {
    return { bar: this.main.bar, at: this.main.at, staff: this.setting.staff };
  }

  private originAt(offset: number, bar: number): Origin {
    const { bars } = this;
    return {
      line: this.voice.lineAt(offset),
      get label() {
        return bars[Math.min(bar, bars.length - 1)]?.label;
      },
    };
  }

  private barAt(offset: number): number {
    return this.barEnds.findLastIndex((end) => end <= offset) + 1;
  }

  private add(sign: Sign): void {
    this.part.points.push({ ...this.anchor, sign });
  }

  private setClef(parsed: ParsedClef): void {
    const clef = clefOf(parsed);
    const { verticalPos, transpose = 0, stafflines } = parsed;
    // `middle=` names the letter that stands on the middle line.
    const usual = -6 - middleCOf({ ...clef, octaves: 0 });
    const moved = Math.round((usual - (verticalPos ?? usual)) / 7);
    this.setting.shift = (clef.octaves + moved) * 7;
    this.setting.isDrums = clef.sign === 'percussion';
    this.add(clef);
    if (stafflines !== undefined && stafflines >= 0 && stafflines <= 24)
      this.add({ kind: 'lines', count: stafflines });
    if (transpose && Math.abs(transpose) <= 60) {
      this.add({
        kind: 'transposition',
        pitch: pitchAt(Math.round((transpose * 7) / 12), MIDDLE_C + Math.round(transpose)),
      });
    }
  }

  private setMeter(parsed: ParsedMeter): void {
    const { bar, at } = this.main;
    this.meter = meterOf(parsed);
    const beats = this.meter.terms.at(0)?.[0] ?? 0;
    this.setting.isCompound = beats > 3 && beats % 3 === 0;
    this.part.staves[this.setting.staff].meters.set(bar + (at.isZero ? 0 : 1), this.meter);
  }

  private readItem(item: Item): void {
    if (item.el_type === 'note') this.readNote(item, this.main);
    else if (item.el_type === 'bar') this.readBarLine(item);
    else if (item.el_type === 'key') this.add((this.setting.key = keyOf(item)));
    else if (item.el_type === 'clef') this.setClef(item);
    else if (item.el_type === 'meter') this.setMeter(item);
    else if (item.el_type === 'tempo') this.add(tempoOf(item));
    else if (item.el_type === 'part')
      this.add({ kind: 'rehearsal', words: [{ text: item.title, enclosure: 'box' }] });
  }

  /** Makes the bar that a strand is in hold all of it. */
  private stretch({ bar, at }: Strand, offset: number): void {
    const line = this.voice.lineAt(offset);
    if (bar >= MOST_BARS) throw new ImportError(`a tune has more than ${MOST_BARS} bars`, { line });
    while (this.bars.length <= bar) this.bars.push({ line, length: Rational.ZERO });
    Object.assign(this.bars[bar], this.opening, { length: longer(this.bars[bar].length, at) });
    this.opening = {};
  }

  private endBar(offset: number): void {
    this.barEnds.push(offset);
    this.main.startBar(this.main.bar + 1);
  }

  private readNote(item: ParsedNote, strand: Strand): void {
    const { startChar, endChar, rest } = item;
    const anchor: Anchor = { bar: strand.bar, at: strand.at, staff: this.setting.staff };
    if (rest?.type.endsWith('multimeasure')) {
      const count = rest.text ?? 1;
      const length = this.meter.terms.length > 0 ? meterLength(this.meter) : Rational.ONE;
      for (let index = 0; index < count; index++) {
        if (!strand.at.isZero) this.endBar(startChar);
        const note = strand.addBarRest(length, rest.type === 'multimeasure' ? 'bar-rest' : 'skip');
        this.stretch(strand, startChar);
        if (index === 0 && count > 1) this.bars[strand.bar].restBars = count;
        if (index === 0) Object.assign(anchor, { bar: note.bar, at: note.at, note });
      }
    } else if (rest?.type !== 'spacer') {
      anchor.note = strand.add(item, this.voice.text.slice(startChar, endChar));
      this.stretch(strand, endChar - 1);
      if (!rest && strand === this.main)
        this.sung.push({ note: anchor.note, line: this.voice.lineAt(endChar - 1) });
    } else if (item.gracenotes)
      this.report.omit('grace notes before a spacer', this.originAt(startChar, strand.bar));
    this.decorations.read(item, anchor, this.originAt(endChar - 1, strand.bar));
  }

  private readBarLine(item: ParsedBar): void {
    const { type, startChar, startEnding, endEnding, decoration = [] } = item;
    if (!this.main.at.isZero) this.endBar(startChar);
    const index = this.main.bar - 1;
    const before: Bar | undefined = this.bars[index];
    if (before) {
      before.barLine = BAR_LINES.get(type) ?? (before.barLine || undefined);
      if (decoration.includes('staccato')) before.barLine = ';';
      before.stopsEnding ||= endEnding;
      before.hasFermata ||= decoration.includes('fermata');
      if (type === 'bar_right_repeat' || type === 'bar_dbl_repeat') before.endsRepeat = 2;
    }
    if (type === 'bar_left_repeat' || type === 'bar_dbl_repeat') this.opening.startsRepeat = true;
    if (startEnding) this.opening.startsEnding = endingOf(`${startEnding}`);
    const origin = this.originAt(startChar, Math.max(0, index));
    const ending = before ? { ...this.anchor, bar: index, at: before.length } : this.anchor;
    this.decorations.read(
      {
        ...item,
        chord: [],
        decoration: decoration.filter((name) => name !== 'fermata' && name !== 'staccato'),
      },
      ending,
      origin,
    );
    this.decorations.read({ ...item, decoration: [] }, this.anchor, origin);
  }

  /** The parser fills an overlay's empty bars with skips, which it places at their bar lines. */
  private readOverlay(items: readonly Item[], index: number): void {
    const strand = (this.strands[index] ??= new Strand(this.part, this.setting));
    const fillers = new Set(
      items.flatMap((item) => (item.el_type === 'bar' ? [item.startChar] : [])),
    );
    for (const item of items) {
      if (
        item.el_type !== 'note' ||
        (item.rest && (item.rest.type.endsWith('multimeasure') || fillers.has(item.startChar)))
      )
        continue;
      const bar = this.barAt(item.startChar);
      if (
        bar < strand.bar ||
        (item.rest?.type === 'invisible' &&
          !/x/u.test(this.voice.text.slice(item.startChar, item.endChar)))
      )
        continue;
      if (bar > strand.bar) strand.startBar(bar);
      this.readNote(item, strand);
    }
  }

  private finish(): void {
    const { part, report, setting } = this;
    for (const { notes, slurStarts } of this.strands.filter(Boolean)) {
      if (notes.length > 0) part.voices.push({ staff: setting.staff, notes });
      for (const { from } of slurStarts.values())
        report.omit('a slur that never ends', this.bars[from.bar]);
    }
    for (const { bar } of this.decorations.unclosed)
      report.omit('a hairpin or trill that never ends', this.bars[bar]);
    for (const { message, offset } of this.voice.complaints) {
      report.warn(
        `not understood: ${cited(message, 100).slice(1, -1)}`,
        this.originAt(offset, this.barAt(offset)),
      );
    }
  }
}
