// Finds a voice for each sign, line and slur of a part.
import { Rational } from '../../base/index.ts';
import { byTime, groupsOf } from '../builders.ts';
import type {
  Anchor,
  Bar,
  Line,
  LineShape,
  Mark,
  Note,
  Part,
  Point,
  Position,
  Slur,
} from '../model.ts';
import { isSame } from './frames.ts';
import {
  LINE_STYLES,
  dynamicMarkup,
  dynamicSide,
  isNamedDynamic,
  markText,
  sideSign,
} from './marks.ts';
import { signText } from './signs.ts';
import type { StaffPlan } from './staves.ts';
import type { Style } from './style.ts';
import { markup } from './text.ts';
import { Track, isSkip } from './track.ts';

/** The signs that hold until the next of their kind, and those that the score shows once for all. */
const STATES = new Set(['clef', 'key', 'lines', 'transposition']);
const SHARED = new Set(['tempo', 'rehearsal', 'jump', 'segno', 'coda', 'bar-line']);
const NO_PITCHES = new Set(['clef', 'key']);

function textOf({ bar, at }: Position): string {
  return `${bar} ${at}`;
}

function lineTexts(shape: LineShape, style: Style): [start: string, stop: string] {
  const side = sideSign(shape.side, style, '');
  switch (shape.kind) {
    case 'crescendo':
    case 'diminuendo':
      return [
        `${dynamicSide(shape.side, style)}\\${shape.kind === 'crescendo' ? '<' : '>'}`,
        '\\!',
      ];
    case 'trill':
      return [`${side}\\startTrillSpan`, '\\stopTrillSpan'];
    case 'pedal':
      return [`\\${shape.name}On`, `\\${shape.name}Off`];
    case 'ottava':
      return [`\\ottava #${shape.octaves}`, '\\ottava #0'];
    case 'text': {
      const tweaks = [
        shape.style !== 'dashed' && `style #'${LINE_STYLES[shape.style]}`,
        shape.words.length > 0 && `bound-details.left.text ${markup(shape.words)}`,
        shape.hook && `bound-details.right.text \\markup \\draw-line #'(0 . ${shape.hook})`,
      ];
      const start = tweaks.flatMap((tweak) => (tweak ? [`-\\tweak ${tweak} `] : [])).join('');
      return [`${start}${side}\\startTextSpan`, '\\stopTextSpan'];
    }
  }
}

export class Placement {
  readonly tracks: Track[];
  private readonly homes = new Map<Note, Track>();
  private readonly dynamics = new Map<Track, Set<string>>();

  constructor(
    private readonly part: Part,
    private readonly staves: readonly StaffPlan[],
    private readonly bars: readonly Bar[],
    private readonly style: Style,
  ) {
    this.tracks = part.voices.map(({ notes, staff }) => Track.ofNotes(notes, bars, staff));
    for (const track of this.tracks) for (const note of track.notes) this.homes.set(note, track);
    for (const staff of staves.keys())
      if (!this.tracks.some((track) => track.staff === staff)) this.addTrack(staff);
  }

  /** `shown` holds the score's signs that other parts have placed. */
  placeAll(shown: Set<string>): void {
    const points = this.part.points.toSorted(byTime);
    const states = points.filter(({ sign }) => STATES.has(sign.kind));
    for (const ofKind of groupsOf(states, ({ staff, sign }) => `${staff} ${sign.kind}`).values())
      this.placeStates(ofKind);
    for (const [note, track] of this.homes) {
      const own = note.marks.filter(({ kind }) => kind === 'dynamic');
      note.marks = note.marks.filter((mark) => !own.includes(mark));
      for (const mark of own)
        this.placeMark({ bar: note.bar, at: note.at, staff: track.staff, note }, mark);
    }
    for (const moment of groupsOf(points, (point) => textOf(this.onward(point))).values()) {
      const isSeen = ({ sign }: Point): number =>
        Number(sign.kind === 'tempo' && Boolean(sign.isHidden) && sign.words.length === 0);
      for (const point of moment.sort((one, other) => isSeen(one) - isSeen(other))) {
        if (!STATES.has(point.sign.kind)) this.placePoint(point, shown);
      }
    }
    this.placeLines();
    this.placeSlurs();
  }

  private addTrack(staff: number): Track {
    const track = new Track([], this.bars, staff);
    this.tracks.push(track);
    return track;
  }

  private isAtBarLine({ bar, at }: Position): boolean {
    return at.compare(this.bars[bar].length) >= 0;
  }

  /** The end of a bar is the start of the next, if there is one. */
  private onward(position: Position): Position {
    if (!this.isAtBarLine(position)) return position;
    const { bar } = position;
    return bar + 1 < this.bars.length
      ? { bar: bar + 1, at: Rational.ZERO }
      : { bar, at: this.bars[bar].length };
  }

  /** A voice that is on a staff at a time: one that has a note there, if `wantsNote`, or else the first. */
  private hostOf(staff: number, position: Position, wantsNote: boolean): Track {
    const present = this.tracks.filter((track) => track.staffAt(position) === staff);
    const starts = (track: Track): boolean => track.slotAt(position).at.equals(position.at);
    const sounds = (track: Track): boolean => !isSkip(track.slotAt(position));
    const best = wantsNote
      ? (present.find((each) => starts(each) && sounds(each)) ?? present.find(sounds))
      : present.find(starts);
    return best ?? present.at(0) ?? this.addTrack(staff);
  }

  private voiceOf(anchor: Anchor, position: Position): Track {
    const own = anchor.note && byTime(anchor.note, position) === 0 && this.homes.get(anchor.note);
    return own || this.hostOf(anchor.staff, position, true);
  }

  private addEvent(track: Track, position: Position, text: string, note?: Note): void {
    const grace = note?.grace && byTime(note, position) === 0 ? track.slotOf(note) : undefined;
    if (grace) grace.after.push(text);
    else track.add(position, text, 'after');
  }

  private placeStates(points: readonly Point[]): void {
    const [{ staff, sign: first }] = points;
    const { type } = this.staves[staff];
    if (
      type === 'TabStaff'
        ? first.kind !== 'transposition'
        : type === 'DrumStaff' && NO_PITCHES.has(first.kind)
    )
      return;
    let current: unknown = first.kind === 'lines' ? { kind: 'lines', count: 5 } : undefined;
    for (const moment of groupsOf(points, (point) => textOf(this.onward(point))).values()) {
      const point = moment[moment.length - 1];
      const { sign } = point;
      const position = this.onward(point);
      const isInSettings = sign.kind === 'lines' && textOf(position) === '0 0';
      if (sign.kind !== 'mark' && !isInSettings && !isSame(sign, current)) {
        this.hostOf(staff, position, false).add(
          position,
          signText(sign, false, this.style),
          'before',
        );
      }
      current = sign;
    }
  }

  private placeMark(anchor: Anchor, mark: Mark): void {
    const onward = mark.kind === 'dynamic' && !anchor.note?.grace ? this.onward(anchor) : anchor;
    const track = this.voiceOf(anchor, onward);
    const isOnGrace = anchor.note?.grace && byTime(anchor.note, onward) === 0;
    const position = this.isAtBarLine(onward) && !isOnGrace ? track.slotAt(onward) : onward;
    let text = markText(mark, this.style);
    if (mark.kind === 'dynamic' && isNamedDynamic(mark)) {
      const known = this.dynamics.get(track) ?? new Set<string>();
      const time =
        textOf(position) +
        (isOnGrace
          ? ` ${track.bars[position.bar].findIndex(({ note }) => note === anchor.note)}`
          : '');
      if (known.has(`${time} ${mark.text}`)) return;
      // A voice takes one dynamic at a time.
      if (known.has(time)) text = dynamicMarkup(mark.text, mark.side);
      this.dynamics.set(track, known.add(time).add(`${time} ${mark.text}`));
    }
    this.addEvent(track, position, text, anchor.note);
  }

  private placePoint(point: Point, shown: Set<string>): void {
    let { sign } = point;
    if (sign.kind === 'mark') return this.placeMark(point, sign.mark);
    const isAtEnd = this.isAtBarLine(point) && sign.kind !== 'tempo' && sign.kind !== 'rehearsal';
    const position = isAtEnd ? point : this.onward(point);
    if (SHARED.has(sign.kind)) {
      const kindHere = `${textOf(position)} ${sign.kind}`;
      const isSecond = shown.has(kindHere);
      const whole = `${kindHere} ${signText(sign, isAtEnd, this.style)}`;
      if (shown.has(whole)) return;
      shown.add(kindHere).add(whole);
      // The score takes one tempo and one rehearsal mark at a time.
      if (isSecond && sign.kind === 'tempo' && !sign.isHidden && sign.beat) {
        this.style.report.omit('a second metronome mark at one time', this.bars[point.bar]);
      }
      if (isSecond && (sign.kind === 'tempo' || sign.kind === 'rehearsal')) {
        if (sign.words.length === 0) return;
        sign = { kind: 'jump', words: sign.words };
      }
    }
    const text = signText(sign, isAtEnd, this.style);
    if (text) this.hostOf(point.staff, position, false).add(position, text, 'before');
  }

  private placeLines(): void {
    const lines = this.part.lines
      .map((line) => ({
        ...line,
        from: { ...line.from, ...this.onward(line.from) },
        to: this.onward(line.to),
      }))
      .sort((one, other) => byTime(one.from, other.from));
    // A voice has one line of each family at a time, and a staff one ottava and one of each pedal.
    const rows = groupsOf(lines, ({ shape, from }) => {
      if (shape.kind === 'ottava') return `ottava ${from.staff}`;
      if (shape.kind === 'pedal') return shape.name;
      const family = shape.kind === 'diminuendo' ? 'crescendo' : shape.kind;
      return `${family} ${this.tracks.indexOf(this.voiceOf(from, from))}`;
    });
    for (const row of rows.values()) {
      const [{ shape: first }] = row;
      if (first.kind === 'pedal' && first.style) {
        const name = first.name === 'sustain' ? 'Sustain' : 'Sostenuto';
        this.staves[this.staves.length - 1].settings.push(`pedal${name}Style = #'${first.style}`);
      }
      for (const [index, line] of row.entries()) this.placeLine(line, row.at(index + 1));
    }
  }

  private placeLine({ shape, from, to: end }: Line, next: Line | undefined): void {
    const { report } = this.style;
    const isCut = next && byTime(next.from, end) < 0;
    const to = isCut ? next.from : end;
    if (byTime(from, to) >= 0) {
      if (!next || !isSame(next.shape, shape))
        report.omit(`a line that takes no time: ${shape.kind}`, this.bars[from.bar]);
      return;
    }
    if (isCut)
      report.warn(`a line is ended where the next starts: ${shape.kind}`, this.bars[to.bar]);
    const [start, stop] = lineTexts(shape, this.style);
    if (shape.kind === 'ottava') {
      if (this.staves[from.staff].type !== 'Staff') return;
      this.hostOf(from.staff, from, false).add(from, start, 'before');
      if (!next || byTime(next.from, to) > 0)
        this.hostOf(from.staff, to, false).add(to, stop, 'before');
    } else if (shape.kind === 'pedal') {
      const staff = this.staves.length - 1;
      this.hostOf(staff, from, true).add(from, start, 'after');
      const host = this.hostOf(staff, to, true);
      host.add(this.beforeEnd(host, from, to), stop, 'after');
    } else {
      const track = this.voiceOf(from, from);
      if (shape.kind === 'trill' && from.note) {
        from.note.marks = from.note.marks.filter(
          (mark) => mark.kind !== 'script' || mark.name !== 'trill',
        );
      }
      this.addEvent(track, from, start, from.note);
      if (stop !== '\\!') track.add(this.beforeEnd(track, from, to), stop, 'after');
      else if (!this.dynamics.get(track)?.has(textOf(to))) track.add(to, stop, 'after');
    }
  }

  /** Only a hairpin can end at the last bar line. Other lines end late in the last note. */
  private beforeEnd(track: Track, from: Position, to: Position): Position {
    if (!this.isAtBarLine(to)) return to;
    const last = track.slotAt(to);
    const start = byTime(from, last) > 0 ? from : last;
    return { bar: to.bar, at: to.at.minus(to.at.minus(start.at).over(4)) };
  }

  /** A slur stays in the voice where it starts. One within another gets an id. */
  private placeSlurs(): void {
    for (const [track, slurs] of groupsOf(this.part.slurs, ({ from }) => this.homes.get(from))) {
      if (!track) continue;
      const order = new Map(track.notes.map((note, index) => [note, index]));
      const placeOf = (note: Note | undefined): number => (note && order.get(note)) ?? -1;
      const busyUntil: number[] = [];
      for (const slur of slurs.sort((one, other) => placeOf(one.from) - placeOf(other.from))) {
        const last = order.has(slur.to) ? slur.to : track.slotAt(slur.to).note;
        const isSound =
          placeOf(last) > placeOf(slur.from) && last?.kind !== 'skip' && last?.kind !== 'bar-rest';
        const origin = this.bars[slur.from.bar];
        if (!isSound) this.style.report.omit('a slur that leaves its voice', origin);
        else {
          if (last !== slur.to)
            this.style.report.warn('a slur to another voice is ended in its own', origin);
          const free = busyUntil.findIndex((until) => until <= placeOf(slur.from));
          const id = free < 0 ? busyUntil.length : free;
          busyUntil[id] = placeOf(last);
          track.slotOf(slur.from)?.after.push(this.slurStart(slur, id));
          track.slotOf(last)?.after.unshift(id ? `\\=${id})` : ')');
        }
      }
    }
  }

  private slurStart({ side, style }: Slur, id: number): string {
    const dashes = { dashed: "'((0 1 0.4 0.75))", dotted: "'((0 1 0.1 0.75))" };
    const tweak =
      style === 'dashed' || style === 'dotted' ? `-\\tweak dash-definition #${dashes[style]} ` : '';
    return `${tweak}${sideSign(side, this.style, '')}${id ? `\\=${id}` : ''}(`;
  }
}
