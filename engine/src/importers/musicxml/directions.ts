import { Rational } from '../../base/index.ts';
import { longer, table } from '../builders.ts';
import type { Anchor, LineShape, Mark, Side, Sign, Tempo, Words } from '../model.ts';
import { stepOf } from '../pitch.ts';
import { cited } from '../report.ts';
import type { Value } from '../values.ts';
import { dynamicsOf, lineStyleOf, sideOf, valueNamed, wordsOf } from './common.ts';
import { type Element, numberIn } from './element.ts';
import { MOST_STAVES, type Reading } from './reading.ts';

const QUARTER: Value = { log: 2, dots: 0 };
const HOOKS = table({ up: 1, down: -1 });
/** The steps of a harp's pedals, from the left. */
const HARP_PEDALS = [1, 0, 6, 2, 3, 4, 5];
const JUMPS = ['dacapo', 'dalsegno', 'fine', 'tocoda'];

/** Where a direction or a chord symbol stands. */
export function offsetTime(element: Element, { clock }: Reading): Rational {
  return longer(clock.now.plus(clock.lengthOf(element.numberOf('offset') ?? 0)), Rational.ZERO);
}

function metronomeOf(element: Element, words: readonly Words[]): Tempo {
  const beats: Value[] = [];
  for (const { name, text } of element.all('beat-unit', 'beat-unit-dot')) {
    const last = name === 'beat-unit' ? undefined : beats.pop();
    beats.push(last ? { ...last, dots: last.dots + 1 } : (valueNamed(text, 0) ?? QUARTER));
  }
  const figures = element.textOf('per-minute').match(/\d{1,4}([.,]\d+)?/gu) ?? [];
  const rate = figures.slice(0, 2).map((text) => Math.max(1, Math.round(numberIn(text) ?? 1)));
  return {
    kind: 'tempo',
    words,
    beat: beats.at(0),
    equals: beats.at(1),
    rate,
    isHidden: element.isHidden,
  };
}

/** A tempo that is only to be heard. */
export function soundedTempo(
  sound: Element | undefined,
  words: readonly Words[],
): Tempo | undefined {
  const rate = Math.round(numberIn(sound?.get('tempo') ?? '') ?? 0);
  return rate > 0
    ? { kind: 'tempo', words, beat: QUARTER, rate: [rate], isHidden: true }
    : undefined;
}

function markOf(element: Element, side: Side | undefined): Mark | undefined {
  if (element.name === 'dynamics') {
    return { kind: 'dynamic', text: dynamicsOf(element), side: side ?? sideOf(element) };
  }
  if (element.name === 'harp-pedals') {
    const tunings = element.all('pedal-tuning');
    const alterOf = (step: number): number =>
      tunings.find((each) => stepOf(each.textOf('pedal-step')) === step)?.numberOf('pedal-alter') ??
      0;
    element.dismiss();
    return { kind: 'harp', pedals: HARP_PEDALS.map(alterOf), side };
  }
  if (element.name !== 'accordion-registration') return undefined;
  const [high, low] = ['high', 'low'].map((row) => (element.child(`accordion-${row}`) ? 1 : 0));
  const middle = element.countOf('accordion-middle', 0, 3) ?? 0;
  return { kind: 'accordion', reeds: [high, middle, low], side: side ?? 'above' };
}

/** One `direction`. Its words go to the line or the metronome mark that stands with them. */
class Direction {
  private words: Words[] = [];
  private readonly side: Side | undefined;
  private readonly staff: number;
  private hasMetronome: boolean = false;

  constructor(
    private readonly element: Element,
    private readonly reading: Reading,
  ) {
    this.side = sideOf(element);
    this.staff = reading.staff(element.countOf('staff', 1, MOST_STAVES));
  }

  read(): void {
    const types = this.element.all('direction-type');
    const items = types.flatMap(({ children }) => children);
    this.words = types
      .flatMap((type) => type.all('words'))
      .filter((each) => !each.isHidden)
      .map(wordsOf);
    if (!this.words.some(({ text }) => text.trim())) this.words = [];
    for (const type of types) type.offer((item) => item.name === 'words' || this.readItem(item));
    const sound = this.element.child('sound');
    const tempo = !this.hasMetronome && soundedTempo(sound, this.words);
    if (tempo) return this.add(tempo);
    const { words } = this;
    if (words.length === 0) return;
    if (JUMPS.some((name) => sound?.get(name))) return this.add({ kind: 'jump', words });
    const height = numberIn(items.find(({ name }) => name === 'words')?.get('default-y') ?? '');
    const side = this.side ?? (height !== undefined && height < 0 ? 'below' : 'above');
    this.add({ kind: 'mark', mark: { kind: 'words', words, side } });
  }

  private takeWords(): Words[] {
    return this.words.splice(0);
  }

  private placed<Placed extends Anchor>(anchor: Placed): Placed {
    const { reading, element } = this;
    reading.waiting.push({ anchor, voice: element.textOf('voice') });
    if (!anchor.at.equals(reading.clock.now)) reading.nudged.push(anchor);
    return anchor;
  }

  private get anchor(): Anchor {
    return { bar: this.reading.bar, at: offsetTime(this.element, this.reading), staff: this.staff };
  }

  private add(sign: Sign): void {
    this.reading.part.points.push(this.placed({ ...this.anchor, sign }));
  }

  private addEnd(item: Element, shape?: LineShape): void {
    const name = `${item.name} ${item.get('number') || 1}`;
    this.reading.lineEnds.push({ name, anchor: this.placed(this.anchor), shape });
  }

  private readItem(item: Element): boolean {
    const { name } = item;
    if (name === 'metronome' && item.child('beat-unit')) {
      this.hasMetronome = true;
      this.add(metronomeOf(item, this.takeWords()));
    } else if (name === 'rehearsal') {
      const words = wordsOf(item);
      const enclosure = item.get('enclosure') ? words.enclosure : 'box';
      this.add({ kind: name, words: [{ ...words, enclosure }] });
    } else if (name === 'segno' || name === 'coda') this.add({ kind: name });
    else if (!this.readLineEnd(item)) {
      const mark = markOf(item, this.side);
      if (!mark) return false;
      if (!item.isHidden) this.add({ kind: 'mark', mark });
    }
    return true;
  }

  private readLineEnd(item: Element): boolean {
    if (!['wedge', 'dashes', 'bracket', 'pedal', 'octave-shift'].includes(item.name)) return false;
    const type = item.get('type');
    if (type === 'continue') return true;
    if (['stop', 'change', 'discontinue'].includes(type)) {
      const hook = HOOKS.get(item.get('line-end'));
      const name = `${item.name} ${item.get('number') || 1}`;
      this.reading.lineEnds.push({ name, anchor: this.placed(this.anchor), hook });
      if (type !== 'change') return true;
    }
    this.addEnd(item, this.shapeOf(item, type));
    return true;
  }

  private shapeOf(item: Element, type: string): LineShape {
    const { side } = this;
    if (item.name === 'wedge') return { kind: type === 'diminuendo' ? type : 'crescendo', side };
    if (item.name === 'pedal') {
      const hasLine = item.get('line') === 'yes' || type === 'change';
      const style = hasLine ? (item.get('sign') === 'yes' ? 'mixed' : 'bracket') : undefined;
      return { kind: 'pedal', name: type === 'sostenuto' ? type : 'sustain', style };
    }
    if (item.name === 'octave-shift') {
      const size = item.get('size') || '8';
      const octaves = ['8', '15', '22'].indexOf(size) + 1;
      if (!octaves) this.reading.warn(`an octave shift of ${cited(size)} is taken for 8`, item);
      return { kind: 'ottava', octaves: (octaves || 1) * (type === 'up' ? -1 : 1) };
    }
    const style = lineStyleOf(item) ?? (item.name === 'dashes' ? 'dashed' : 'solid');
    return { kind: 'text', style, words: this.takeWords(), side };
  }
}

export function readDirection(element: Element, reading: Reading): void {
  new Direction(element, reading).read();
}
