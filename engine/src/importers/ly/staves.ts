// What kind of staff each one is, and the settings that this takes.
import { Rational } from '../../base/index.ts';
import { byTime, commonest, groupsOf } from '../builders.ts';
import type { Clef, Head, Key, Part, Point, Position, Sign } from '../model.ts';
import { type Pitch, heightOf, midiKeyOf, pitchAt } from '../pitch.ts';
import { TREBLE } from './signs.ts';
import type { Style } from './style.ts';

const START: Position = { bar: 0, at: Rational.ZERO };
const C_MAJOR: Key = { kind: 'key', fifths: 0, mode: 'major' };
/** The heights above middle C of the bottom and middle lines under a treble clef. */
const [BOTTOM_LINE, MIDDLE_LINE] = [2, 6];
/** The General MIDI keys of the drums that usually stand at each staff position, from -5. */
const USUAL_DRUMS = [44, 35, 36, 41, 43, 45, 38, 47, 48, 51, 42, 49, 57];

export class StaffPlan {
  readonly type: 'Staff' | 'TabStaff' | 'DrumStaff';
  /** What goes in its `\with` block. */
  readonly settings: string[] = [];
  readonly drumNames = new Map<Head, string>();
  private readonly points: Map<string, Point[]>;

  constructor(
    part: Part,
    index: number,
    /** The name of its context. */
    readonly id: string,
    style: Style,
  ) {
    const own = part.points.filter(({ staff }) => staff === index).sort(byTime);
    this.points = groupsOf(own, ({ sign }) => sign.kind);
    const heads = part.voices.flatMap(({ notes }) =>
      notes.flatMap((note) => (note.staff === index ? note.heads : [])),
    );
    const stated = this.signAt('lines', START);
    const lines = stated?.kind === 'lines' ? stated.count : undefined;
    const isDrums = heads.length > 0 && heads.every(({ drum }) => drum);
    const isTab = this.points
      .get('clef')
      ?.every(({ sign }) => sign.kind === 'clef' && sign.sign === 'tab');
    this.type = isDrums ? 'DrumStaff' : isTab ? 'TabStaff' : 'Staff';
    if (this.type === 'TabStaff') this.tune(part.staves[index].tuning, heads, style);
    else if (lines !== undefined && lines !== 5)
      this.settings.push(`\\override StaffSymbol.line-count = #${lines}`);
    // Diagrams stand side by side only if the notes make room for them.
    const hasFrets = own.some(({ sign }) => sign.kind === 'mark' && sign.mark.kind === 'frets');
    if (hasFrets) this.settings.push('\\textLengthOn');
    if (isDrums) this.nameDrums(heads, lines ?? 5, style);
    else if (part.program !== undefined) {
      this.settings.push(`midiInstrument = "${style.vocabulary.programs[part.program]}"`);
    }
  }

  require(setting: string): void {
    if (!this.settings.includes(setting)) this.settings.push(setting);
  }

  clefAt(position: Position): Clef {
    const sign = this.signAt('clef', position);
    return sign?.kind === 'clef' ? sign : TREBLE;
  }

  keyAt(position: Position): Key {
    const sign = this.signAt('key', position);
    return sign?.kind === 'key' ? sign : C_MAJOR;
  }

  private signAt(kind: Sign['kind'], position: Position): Sign | undefined {
    const points = this.points.get(kind) ?? [];
    let [low, high] = [0, points.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (byTime(points[middle], position) <= 0) low = middle + 1;
      else high = middle;
    }
    return points[low - 1]?.sign;
  }

  /** The frets follow from the pitches, so the strings are tuned to give the frets that the source shows. */
  private tune(stated: readonly Pitch[] | undefined, heads: readonly Head[], style: Style): void {
    if (!stated) return;
    const tuning = stated.map((open, index) => {
      const keys = heads.flatMap(({ string, fret, pitch }) =>
        string === stated.length - index && fret !== undefined ? [midiKeyOf(pitch) - fret] : [],
      );
      const shift = (commonest(keys) ?? midiKeyOf(open)) - midiKeyOf(open);
      return pitchAt(heightOf(open) + Math.round((shift * 7) / 12), midiKeyOf(open) + shift);
    });
    this.settings.push(
      `stringTunings = \\stringTuning <${tuning.map((pitch) => style.absolute(pitch)).join(' ')}>`,
    );
  }

  /** Each drum at each place gets a name, its own if that is free, and a row in the staff's table. */
  private nameDrums(heads: readonly Head[], lines: number, { vocabulary, report }: Style): void {
    const isHigh = heads.every(({ pitch }) => heightOf(pitch) > (BOTTOM_LINE + MIDDLE_LINE) / 2);
    const centre = lines < 3 && isHigh ? MIDDLE_LINE : BOTTOM_LINE + lines - 1;
    const free = [...vocabulary.drums];
    const rows: string[] = [];
    const groups = [
      ...groupsOf(heads, ({ drum, pitch }) => `${drum?.key} ${heightOf(pitch)}`).values(),
    ];
    const isKnown = ([{ drum }]: Head[]): number => Number(drum?.key !== undefined);
    for (const group of groups.sort((one, other) => isKnown(other) - isKnown(one))) {
      const position = heightOf(group[0].pitch) - centre;
      const key = group[0].drum?.key ?? USUAL_DRUMS[position + 5];
      const [own] = free
        .filter((drum) => drum[1] === key)
        .sort(([one], [other]) => one.length - other.length);
      if (free.length === 0) report.warn('there are more drums than names, so some share a place');
      const [name] = free.splice(Math.max(0, free.indexOf(own)), 1).at(0) ?? vocabulary.drums[0];
      const shape = commonest(group.map(({ style }) => style));
      rows.push(`  (${name} ${shape ?? 'default'} #f ${position})`);
      for (const head of group) {
        this.drumNames.set(head, name);
        head.style = head.style === shape ? undefined : (head.style ?? 'default');
      }
    }
    this.settings.push("drumStyleTable = #(alist->hash-table '(", ...rows, '))');
  }
}
