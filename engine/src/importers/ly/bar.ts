// Writes the slots of a bar on one line, with their tuplets, grace notes and changes of state.
import type { Note, Tuplet } from '../model.ts';
import { scaleOf } from '../tuplets.ts';
import { sideSign } from './marks.ts';
import type { NoteWriter } from './notes.ts';
import type { StaffPlan } from './staves.ts';
import type { Ranks } from './stems.ts';
import { type Style, lengthText, valueText } from './style.ts';
import { numberName } from './text.ts';
import { alternationOf } from './tidy.ts';
import { type Slot, isBare } from './track.ts';

const STEMS = { up: '\\stemUp', down: '\\stemDown' };
const ARPEGGIOS = {
  up: '\\once \\override Arpeggio.arpeggio-direction = #UP',
  down: '\\once \\override Arpeggio.arpeggio-direction = #DOWN',
  bracket: '\\once \\arpeggioBracket',
  plain: '',
};
const BREATHS = {
  comma: '\\breathe',
  caesura:
    '\\once \\override BreathingSign.text = \\markup \\musicglyph "scripts.caesura.straight" \\breathe',
};

function tupletStart(
  { actual, normal, shown, number, hasBracket, side }: Tuplet,
  style: Style,
): string {
  const figures = shown ?? [actual, normal];
  const text = number === 'both' ? figures.join(':') : shown && `${shown[0]}`;
  const tweaks = [
    number === 'none' ? 'TupletNumber.stencil ##f' : text && `TupletNumber.text "${text}"`,
    hasBracket !== undefined && `bracket-visibility ##${hasBracket ? 't' : 'f'}`,
    sideSign(side, style, '') && `direction #${side === 'above' ? 'UP' : 'DOWN'}`,
  ];
  return [
    ...tweaks.flatMap((tweak) => (tweak ? [`\\tweak ${tweak}`] : [])),
    `\\tuplet ${actual}/${normal} {`,
  ].join(' ');
}

export class BarWriter {
  private words: string[] = [];
  private tuplets: readonly Tuplet[] = [];
  private staff: number;
  private rank: number | undefined;
  private stem: 'up' | 'down' | undefined;
  private isSmall: boolean = false;

  constructor(
    private readonly home: number,
    private readonly notes: NoteWriter,
    private readonly staves: readonly StaffPlan[],
    private readonly ranks: Ranks,
    private readonly style: Style,
  ) {
    this.staff = home;
  }

  /** Brings the voice back to its own staff, for commands that are meant for that. */
  goHome(): string[] {
    this.words = [];
    this.moveTo(this.home);
    return this.words;
  }

  /** `padding` is a grace skip, which follows the commands of the first slot. */
  write(slots: readonly Slot[], count: number, padding: string): string[] {
    this.words = [];
    this.notes.forgetDuration();
    const rest = slots.toReversed();
    const takeWhile = (test: (note: Note) => boolean): Slot[] => {
      const taken: Slot[] = [];
      for (let slot = rest.at(-1); slot?.note && test(slot.note); slot = rest.at(-1))
        taken.push(...rest.splice(-1));
      return taken;
    };
    while (rest.length > 0) {
      const isFirst = rest.length === slots.length;
      const graces = takeWhile(({ grace }) => grace !== undefined);
      const main = rest.splice(rest.at(-1)?.note?.alternation === undefined ? -1 : -2).reverse();
      const afters = takeWhile(({ grace }) => grace === 'after');
      this.enterTuplets(main[0].tuplets.filter((tuplet) => this.tuplets.includes(tuplet)));
      this.prepare(graces.at(0) ?? main[0], isFirst ? padding : '');
      if (graces.length > 0) this.writeGraces(graces, main[0]);
      this.enterTuplets(main[0].tuplets);
      this.writeMain(main, afters, slots.length === 1 ? count : 0);
    }
    this.enterTuplets([]);
    return this.words.filter(Boolean);
  }

  private enterTuplets(wanted: readonly Tuplet[]): void {
    const differing = this.tuplets.findIndex((tuplet, depth) => tuplet !== wanted[depth]);
    const kept = differing < 0 ? this.tuplets.length : differing;
    this.words.push(...this.tuplets.slice(kept).map(() => '}'));
    this.words.push(...wanted.slice(kept).map((tuplet) => tupletStart(tuplet, this.style)));
    this.tuplets = wanted;
  }

  private moveTo(staff: number): void {
    if (staff !== this.staff) this.words.push(`\\change Staff = "${this.staves[staff].id}"`);
    this.staff = staff;
  }

  /** Writes the commands that must come before a slot. */
  private prepare(slot: Slot, padding: string = ''): void {
    const { note, before } = slot;
    if (note || !isBare(slot)) this.moveTo(note?.staff ?? this.home);
    this.words.push(...before, padding);
    if (!note || note.kind === 'skip') return;
    const rank = this.ranks.get(note);
    const stem = note.heads.length === 0 ? this.stem : note.stem === 'none' ? undefined : note.stem;
    // `\stemNeutral` would undo the voice's own direction as well.
    if (rank !== this.rank || (this.stem && !stem && rank)) {
      this.words.push(rank ? `\\voice${numberName(rank)}` : '\\oneVoice');
      this.stem = undefined;
    }
    this.rank = rank;
    if (stem !== this.stem && !note.grace) this.words.push(stem ? STEMS[stem] : '\\stemNeutral');
    if (!note.grace) this.stem = stem;
    const isSmall = note.grace ? this.isSmall : Boolean(note.isSmall);
    if (isSmall !== this.isSmall) this.words.push(isSmall ? '\\tiny' : '\\normalsize');
    this.isSmall = isSmall;
    if (note.stem === 'none') this.words.push('\\once \\omit Stem');
    if (note.stem === 'none' && note.value.log > 2) this.words.push('\\once \\omit Flag');
    if (note.arpeggio) this.words.push(ARPEGGIOS[note.arpeggio]);
  }

  private writeRun(slots: readonly Slot[], isPrepared: boolean, value?: string): void {
    this.words.push('{');
    for (const [index, slot] of slots.entries()) {
      if (index > 0 || !isPrepared) this.prepare(slot);
      this.words.push(this.notes.write(slot, value));
    }
    this.words.push('}');
  }

  private writeGraces(graces: readonly Slot[], main: Slot): void {
    this.words.push(graces[0].note?.grace === 'slashed' ? '\\slashedGrace' : '\\grace');
    this.notes.forgetDuration();
    this.writeRun(graces, true);
    this.notes.forgetDuration();
    this.prepare(main);
  }

  /** `bars` is the number of whole bars that the slot stands for, if it is alone in its own. */
  private writeMain(main: readonly Slot[], afters: readonly Slot[], bars: number): void {
    const [first] = main;
    const { note } = first;
    for (const { later, at, tuplets } of main) {
      for (const { delay, text } of later) {
        const wait = at.minus(first.at).plus(delay).over(scaleOf(tuplets));
        const isEvent = /^[-^_]|^\\([<>!]|\w+$)/u.test(text);
        this.words.push(`\\after ${lengthText(wait)} ${isEvent ? text : `{ ${text} }`}`);
        this.notes.forgetDuration();
      }
    }
    if (afters.length > 0) this.words.push('\\afterGrace');
    if (note?.alternation !== undefined) {
      const { log, count } = alternationOf(note);
      this.words.push(`\\repeat tremolo ${count}`);
      this.writeRun(main, true, valueText({ log, dots: 0 }));
    } else {
      const isIdle = note ? note.kind === 'bar-rest' : bars > 0 && !first.symbol;
      const text = isIdle
        ? this.notes.writeBars(first, Math.max(1, bars))
        : this.notes.write(first);
      const isCompound =
        /^(<>|\\once)/u.test(text) && (afters.length > 0 || first.later.length > 0);
      if (note?.sharesStem) this.words.push('\\crossStaff');
      this.words.push(isCompound || note?.sharesStem ? `{ ${text} }` : text);
    }
    if (afters.length > 0) this.writeRun(afters, false);
    const breath = main[main.length - 1].note?.breath;
    if (breath) this.words.push(BREATHS[breath]);
  }
}
