import { LEFT, RIGHT, START } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  O,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { M } from '../../../music/index.ts';
import { StaffSymbol } from './staff-symbol.ts';

class StaffSymbolEngraver extends Engraver {
  private staff: Grob | undefined;
  /** The staff that ends at this moment; its last bar line still belongs to it. */
  private ended: Grob | undefined;
  private start: StreamEvent | undefined;
  private stop: StreamEvent | undefined;
  private hasBegun = false;

  override listeners(): Listeners {
    return {
      'staff-span-event': (event) => {
        if (event.get(M.spanDirection) === START) this.start = event;
        else this.stop = event;
      },
    };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'grob-interface': (grob) => {
        const staff = this.staff ?? this.ended;
        if (staff) grob.set(O.staffSymbol, staff);
      },
    };
  }

  override processMusic(): void {
    if (this.stop) this.endStaff();
    if (!this.staff && (this.start || !(this.hasBegun || this.stop))) {
      this.staff = this.makeStaff();
      this.staff.setBound(LEFT, this.commandColumn);
    }
    this.hasBegun = true;
  }

  override stopTimestep(): void {
    this.start = this.stop = this.ended = undefined;
  }

  override finalize(): void {
    this.staff?.setBound(RIGHT, this.commandColumn);
  }

  protected makeStaff(): Grob {
    return this.make(StaffSymbol);
  }

  private endStaff(): void {
    this.ended = this.staff;
    this.staff = undefined;
    if (!this.ended) return;
    this.ended.setBound(RIGHT, this.commandColumn);
    this.end(this.ended);
  }
}

class TabStaffSymbolEngraver extends StaffSymbolEngraver {
  protected override makeStaff(): Grob {
    const staff = super.makeStaff();
    const strings = this.get(C.stringTunings);
    if (strings) staff.set(P.lineCount, strings.length);
    return staff;
  }
}

export const STAFF_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver('Staff_symbol_engraver', 'Draws the lines of a staff.', StaffSymbolEngraver, {
    Staff: 150,
    RhythmicStaff: 70,
    ChordGrid: 80,
    TabStaff: false,
  }),
  defineEngraver(
    'Tab_staff_symbol_engraver',
    'Draws a staff with one line for each string.',
    TabStaffSymbolEngraver,
    { TabStaff: 330 },
  ),
];
