import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  O,
  P,
  defineEngraver,
} from '../../../interpret/index.ts';
import type { Markup } from '../../../music/index.ts';
import { InstrumentName, InstrumentSwitch } from './grobs.ts';
import { C } from './words.ts';

class InstrumentNameEngraver extends Engraver {
  private name: Grob | undefined;
  private long: Markup | undefined;
  private short: Markup | undefined;
  private readonly lines: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return { 'hara-kiri-group-spanner-interface': (line) => void this.lines.push(line) };
  }

  override processMusic(): void {
    let long = this.get(C.instrumentName);
    let short = this.get(C.shortInstrumentName);
    if (long === undefined && short === undefined) {
      long = this.get(C.vocalName);
      short = this.get(C.shortVocalName);
    }
    if ((long ?? short) === undefined || (long === this.long && short === this.short)) return;
    this.finalize();
    this.long = long;
    this.short = short;
    this.name = this.make(InstrumentName);
    this.name.setBound(LEFT, this.commandColumn);
    this.name.set(P.longText, long);
    this.name.set(P.text, short);
    // It hangs from the system: its place depends on brackets, which wait for the staves' places.
    const system = this.get(C.rootSystem);
    this.name.yParent = system;
    this.name.set(O.axisGroupParentY, system);
    system?.add(O.elements, this.name);
  }

  /** A group's name is centred on its staves; lyrics count only if it has no staves. */
  override finalize(): void {
    const staves = this.lines.filter((line) => line.get(P.staffAffinity) === undefined);
    this.name?.set(O.elements, staves.length > 0 ? staves : [...this.lines]);
    this.name?.setBound(RIGHT, this.commandColumn);
  }
}

class InstrumentSwitchEngraver extends Engraver {
  private shown: Markup | undefined;

  override processMusic(): void {
    const name = this.get(C.instrumentCueName);
    if (name !== undefined && name !== this.shown) this.make(InstrumentSwitch).set(P.text, name);
    this.shown = name;
  }
}

export const INSTRUMENT_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver(
    'Instrument_name_engraver',
    'Sets a name before each system.',
    InstrumentNameEngraver,
    { StaffGroup: 20, Staff: 220, RhythmicStaff: 100, Lyrics: 50, FretBoards: 60 },
  ),
  defineEngraver(
    'Instrument_switch_engraver',
    'Shows a change of instrument.',
    InstrumentSwitchEngraver,
    { Voice: 470 },
  ),
];
