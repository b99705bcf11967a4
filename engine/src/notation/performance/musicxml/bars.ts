import { FatalError, RIGHT, Rational, appendTo } from '../../../base/index.ts';
import { type Grob, P } from '../../../interpret/index.ts';
import { M, type Metre } from '../../../music/index.ts';
import { isHidden, textOf } from './appearance.ts';
import type { Beat, Sighting, Transcript } from './transcript.ts';
import { type Xml, tag, xml } from './xml.ts';

/** A measure of the document: a bar, or the piece of one between two repeat signs or the like. */
export interface Bar {
  readonly start: Rational;
  readonly end: Rational;
  readonly number: string;
  /** An upbeat, or the rest of a bar that was counted already. */
  readonly isImplicit: boolean;
  readonly metre: Metre | undefined;
}

interface Ending {
  readonly start: Rational;
  readonly end: Rational;
  readonly number: string;
  readonly text: string;
}

/** The time at which a spanner ends. */
export function endTime(spanner: Grob): Rational | undefined {
  return spanner.bound(RIGHT)?.column?.get(P.when)?.main;
}

/** How many of some things in the order of time start before a time. */
export function countBefore(
  items: readonly { readonly start: Rational }[],
  time: Rational,
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].start.compare(time) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The most bars, and the most whole notes. One long rest costs a page little, but here each bar. */
const MAX_LENGTH = 100_000;

const STYLES: Readonly<Record<string, string>> = {
  '': 'none',
  '|': 'regular',
  '.': 'heavy',
  '||': 'light-light',
  '|.': 'light-heavy',
  '.|': 'heavy-light',
  '..': 'heavy-heavy',
  '|.|': 'light-light',
  ';': 'dotted',
  ':': 'dotted',
  '!': 'dashed',
  "'": 'tick',
  ',': 'short',
  k: 'light-heavy',
};

function signsOf(line: Grob, isLast: boolean): string {
  const glyph = line.known(isLast ? P.glyphLeft : P.glyph) ?? '';
  return isHidden(line) ? '' : glyph.replace(/-.*/u, '').replace(/[[\]]/gu, '.');
}

function endingOf({ grob, moment }: Sighting, last: Rational): Ending {
  const text = textOf(grob.known(P.text)).replace(/\s+/gu, ' ');
  const numbers = grob.event?.get(M.voltaNumbers) ?? text.match(/[1-9]\d*/gu) ?? [];
  return { start: moment.main, end: endTime(grob) ?? last, number: numbers.join(', '), text };
}

/** The measures, which all parts share, and the lines between them. */
export class Bars {
  readonly all: Bar[] = [];
  /** The fermatas on bar lines, by time. */
  readonly fermatas: Set<string> = new Set();
  private readonly lines = new Map<string, Sighting[]>();
  private readonly beats = new Map<string, Beat>();
  private readonly endings = new Map<string, { opening?: Ending; closing?: Ending }>();
  private endOfEndings = Rational.ZERO;

  constructor(
    private readonly transcript: Transcript,
    private readonly end: Rational,
  ) {
    for (const beat of transcript.beats) this.beats.set(`${beat.time}`, beat);
    for (const line of transcript.take('BarLine')) {
      if (this.isShared(line)) appendTo(this.lines, `${line.moment.main}`, line);
    }
    for (const bracket of transcript.take('VoltaBracket')) this.addEnding(bracket);
    this.checkLength(end.toNumber());
    this.divide();
  }

  /** The bar that a time falls in; with `isClosing`, a bar line counts to the bar before it. */
  indexAt(time: Rational, isClosing: boolean = false): number {
    const index = countBefore(this.all, time);
    return !isClosing && this.all[index]?.start.equals(time) ? index : Math.max(index - 1, 0);
  }

  opening({ start }: Bar): Xml | undefined {
    const startsRepeat = /[|.S]:$/u.test(this.signsAt(start) ?? '');
    const ending = this.endings.get(`${start}`)?.opening;
    if (!startsRepeat && !ending) return undefined;
    return xml(
      'barline',
      { location: 'left' },
      startsRepeat && tag('bar-style', 'heavy-light'),
      ending && xml('ending', { number: ending.number, type: 'start' }, ending.text),
      startsRepeat && xml('repeat', { direction: 'forward' }),
    );
  }

  closing({ end }: Bar): Xml | undefined {
    const signs = this.signsAt(end) ?? '|';
    const endsRepeat = /^:[|.]/u.test(signs);
    const style = endsRepeat ? 'light-heavy' : /[|.S]:$/u.test(signs) ? 'regular' : STYLES[signs];
    if (!style) this.transcript.lose(`the bar line "${signs}"`, this.lines.get(`${end}`)?.[0].grob);
    const ending = this.endings.get(`${end}`)?.closing;
    const returns = this.beats.get(`${end}`)?.returns ?? 1;
    const line = xml(
      'barline',
      { location: 'right' },
      style !== 'regular' && tag('bar-style', style),
      this.fermatas.has(`${end}`) && xml('fermata'),
      ending && xml('ending', { number: ending.number, type: endsRepeat ? 'stop' : 'discontinue' }),
      endsRepeat && xml('repeat', { direction: 'backward', times: returns > 1 && returns + 1 }),
    );
    return line.children.length > 0 ? line : undefined;
  }

  /** The plain bar lines of a staff that keeps another time divide nobody's measures. */
  private isShared({ grob, staff, moment }: Sighting): boolean {
    const timekeeper = this.beats.get(`${moment.main}`)?.timekeeper;
    if (!staff || !timekeeper) return staff !== undefined;
    return staff.isWithin(timekeeper) || grob.known(P.glyph) !== '|';
  }

  /** Nothing where the engravers did not stop, as within a rest of many bars. */
  private signsAt(time: Rational): string | undefined {
    if (!this.beats.has(`${time}`)) return undefined;
    const lines = this.lines.get(`${time}`) ?? [];
    return lines.map(({ grob }) => signsOf(grob, time.equals(this.end))).find(Boolean) ?? '';
  }

  private addEnding(bracket: Sighting): void {
    const ending = endingOf(bracket, this.end);
    const [first, last] = [`${ending.start}`, `${ending.end}`];
    if (first === last || isHidden(bracket.grob)) return;
    if (ending.start.compare(this.endOfEndings) < 0) {
      return this.transcript.lose('an ending within another', bracket.grob);
    }
    this.endOfEndings = ending.end;
    this.endings.set(first, { ...this.endings.get(first), opening: ending });
    this.endings.set(last, { ...this.endings.get(last), closing: ending });
  }

  private checkLength(count: number): void {
    if (count <= MAX_LENGTH) return;
    throw new FatalError(
      `limit reached: more than ${MAX_LENGTH} bars in MusicXML`,
      this.transcript.cx.location,
    );
  }

  private startsMeasure(beat: Beat, before: Beat | undefined): boolean {
    if (!before || beat.startsBar || (beat.isTimed && beat.position.isZero)) return true;
    if (beat.metre !== before.metre || this.endings.has(`${beat.time}`)) return true;
    // In free time, even an invisible bar line says where a line may break.
    return beat.isTimed ? Boolean(this.signsAt(beat.time)) : this.lines.has(`${beat.time}`);
  }

  private divide(): void {
    const { beats } = this.transcript;
    const starts: { time: Rational; number: number; metre: Metre | undefined }[] = [];
    beats.forEach((beat, i) => {
      const { position, barLength, metre } = beat;
      const isUpbeat = position.sign < 0;
      if (i > 0 && beat.time.compare(this.end) >= 0) return;
      if (this.startsMeasure(beat, beats[i - 1])) {
        starts.push({ time: beat.time, number: beat.barNumber - Number(isUpbeat), metre });
      }
      if (!beat.isTimed || barLength.sign <= 0) return;
      const next = beats[i + 1]?.time ?? this.end;
      let time = beat.time.minus(position).plus(isUpbeat ? Rational.ZERO : barLength);
      let number = beat.barNumber + Number(!isUpbeat);
      for (; time.compare(next) < 0 && time.isFinite; time = time.plus(barLength), number++) {
        this.checkLength(starts.length);
        if (time.compare(beat.time) > 0) starts.push({ time, number, metre });
      }
    });
    const counted = new Set<number>();
    starts.forEach(({ time, number, metre }, i) => {
      const isAgain = counted.has(number);
      counted.add(number);
      this.all.push({
        start: time,
        end: starts[i + 1]?.time ?? this.end,
        number: isAgain ? `X${i + 1 - counted.size}` : `${number}`,
        isImplicit: isAgain || (i === 0 && beats[0].position.sign < 0),
        metre,
      });
    });
  }
}
