// What each bar is framed by in every voice: its time, its bar line and its repeats.
import { Rational } from '../../base/index.ts';
import { meterLength } from '../builders.ts';
import type { Bar, Meter, Score } from '../model.ts';
import { type Bracing, braceRepeats } from './repeats.ts';
import { type Style, lengthText } from './style.ts';

export interface Frame {
  readonly bar: Bar;
  readonly bracing: Bracing;
  /** A new time signature. */
  meter?: Meter;
  /** Whether it is only a part of one of LilyPond's bars, and whether such a bar ends with it. */
  isPartial: boolean;
  isChecked: boolean;
  /** Before and after its notes, in the first voice of each staff. */
  readonly opening: string[];
  readonly closing: string[];
  /** The same, in the first voice of the score alone. */
  readonly firstOpening: string[];
  readonly firstClosing: string[];
  /** Before its notes, in every voice. */
  readonly everyOpening: string[];
}

const UNSTATED: Meter = { terms: [], style: 'hidden' };

export function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/** The first staff that states a time signature gives the score's. */
function setMeters(frames: readonly Frame[], { parts }: Score): void {
  const staves = parts.flatMap((part) => part.staves);
  let current: Meter | undefined;
  for (const [index, frame] of frames.entries()) {
    const stated =
      staves.find(({ meters }) => meters.has(index))?.meters.get(index) ?? current ?? UNSTATED;
    if (!isSame(stated, current)) frame.meter = current = stated;
  }
}

/** A bar of another length than its signature says is an upbeat, half of a split bar, or irregular. */
function setLengths(frames: readonly Frame[], { report }: Style): void {
  let [full, inForce] = [Rational.ONE, Rational.ONE];
  let hasChanged = false;
  let isFree = false;
  for (const [index, frame] of frames.entries()) {
    const { bar, meter, bracing } = frame;
    const next = frames.at(index + 1);
    const before = inForce;
    if (meter) isFree = meter.terms.length === 0;
    if (meter && !isFree) full = inForce = meterLength(meter);
    const isShort = !isFree && bar.length.compare(full) < 0;
    const isSplit =
      next &&
      !next.meter &&
      !next.bracing.alternative &&
      bar.length.plus(next.bar.length).equals(full);
    if (isShort && !frame.isPartial && index === 0 && next) {
      frame.isPartial = true;
      frame.opening.push(`\\partial ${lengthText(bar.length)}`);
    } else if (isShort && !frame.isPartial && (isSplit || !next)) {
      frame.isPartial = true;
      frame.isChecked = false;
      if (next) next.isPartial = true;
    }
    const wanted = frame.isPartial ? full : bar.length;
    if (!isFree && wanted.compare(full) > 0) {
      report.warn('the bar holds more than its time signature says, and is lengthened', bar);
    }
    hasChanged = (hasChanged && bracing.alternative !== 'first') || !wanted.equals(before);
    const setting = `\\set Timing.measureLength = #(ly:make-moment ${wanted})`;
    // At a later alternative, each voice puts back the bar length that it found at the first.
    if (hasChanged && bracing.alternative === 'later') frame.everyOpening.push(setting);
    else if (!wanted.equals(inForce)) frame.opening.push(setting);
    inForce = wanted;
  }
}

function barLineOf(
  { bar, bracing, isChecked }: Frame,
  next: Frame | undefined,
): string | undefined {
  const starts = Boolean(next?.bar.startsRepeat);
  const isDrawn =
    (!starts || next?.bracing.isStartDrawn) && (!bar.endsRepeat || bracing.isEndDrawn);
  if (bar.endsRepeat) return isDrawn ? undefined : starts ? ':..:' : ':|.';
  if (!starts) return bar.barLine ?? (isChecked ? undefined : '|');
  if (bar.barLine === '||' || bar.barLine === '|.') return `.|:-${bar.barLine}`;
  return isDrawn ? undefined : '.|:';
}

/** The source's numbers are followed where they jump, and then count on. */
function setNumbers(frames: readonly Frame[]): void {
  let expected = frames[0].isPartial && frames[0].isChecked ? 0 : 1;
  for (const [index, { bar, isPartial, isChecked, firstOpening }] of frames.entries()) {
    const number = /^\d{1,6}$/u.test(bar.label ?? '') ? Number(bar.label) : expected;
    if (
      !isPartial &&
      number > 0 &&
      number !== expected &&
      Number(frames[index + 1]?.bar.label) === number + 1
    ) {
      firstOpening.push(`\\set Score.currentBarNumber = #${number}`);
      expected = number;
    }
    if (isChecked) expected++;
  }
}

export function framesOf(score: Score, style: Style): Frame[] {
  const { bars } = score;
  const bracings = braceRepeats(bars);
  const frames: Frame[] = bars.map((bar, index) => ({
    bar,
    bracing: bracings[index],
    isPartial: false,
    isChecked: true,
    opening: [],
    closing: [],
    firstOpening: [],
    firstClosing: [],
    everyOpening: [],
  }));
  setMeters(frames, score);
  setLengths(frames, style);
  setNumbers(frames);
  const voltas = ({ voltaCommands: list }: Bracing): string[] =>
    list.length > 0 ? [`\\set Score.repeatCommands = #\`(${list.join(' ')})`] : [];
  if (bars[0].startsRepeat) frames[0].opening.push('\\bar ".|:"');
  for (const [index, frame] of frames.entries()) {
    const { bar, bracing, closing, firstOpening, firstClosing } = frame;
    const next = frames.at(index + 1);
    const line = barLineOf(frame, next);
    if (line !== undefined) closing.push(`\\bar "${line}"`);
    firstOpening.push(...voltas(bracing));
    if (!next) firstClosing.push(...voltas(bracings[bars.length]));
    if (bar.hasFermata) firstClosing.push('\\textEndMark \\markup \\fermata');
    if (bar.endsRepeat && bar.endsRepeat > 2 && !bracing.hasAlternatives) {
      firstClosing.push(`\\textEndMark "${bar.endsRepeat}×"`);
    }
    const wish = next?.bar.breakBefore;
    if (wish === 'page' && style.keeps('page-breaks')) firstClosing.push('\\pageBreak');
    else if (wish && style.keeps('line-breaks')) firstClosing.push('\\break');
  }
  return frames;
}

function isLetter({ terms }: Meter): boolean {
  return isSame(terms, [[4, 4]]) || isSame(terms, [[2, 2]]);
}

/** Writes the time signatures of one staff, which may show others than the score counts in. */
export class MeterWriter {
  private shown: Meter | undefined;
  private isNumeric: boolean = false;
  private isApart: boolean = false;

  constructor(private readonly own: ReadonlyMap<number, Meter>) {}

  at(index: number, { meter }: Frame): string[] {
    const shown = this.own.get(index) ?? meter;
    if (!shown || (!meter && isSame(shown, this.shown))) return [];
    this.shown = shown;
    const commands: string[] = [];
    if (shown.style === 'hidden') commands.push('\\once \\omit Staff.TimeSignature');
    else if (shown.style === 'single')
      commands.push("\\once \\override Staff.TimeSignature.style = #'single-digit");
    else if (isLetter(shown) && this.isNumeric === (shown.style === 'symbol')) {
      this.isNumeric = !this.isNumeric;
      commands.push(this.isNumeric ? '\\numericTimeSignature' : '\\defaultTimeSignature');
    }
    const isSimple = ({ terms }: Meter): boolean => terms.length === 1 && terms[0].length === 2;
    if (meter && isSimple(meter)) commands.push(`\\time ${meter.terms[0].join('/')}`);
    else if (meter?.terms.length) {
      commands.push(
        `\\compoundMeter #'(${meter.terms.map((term) => `(${term.join(' ')})`).join(' ')})`,
      );
    }
    if (isSimple(shown) && !isSame(shown.terms, meter?.terms)) {
      commands.push(`\\set Staff.timeSignatureFraction = ${shown.terms[0].join('/')}`);
      this.isApart = true;
    } else if (this.isApart) {
      commands.push('\\unset Staff.timeSignatureFraction');
      this.isApart = false;
    }
    return commands;
  }
}
