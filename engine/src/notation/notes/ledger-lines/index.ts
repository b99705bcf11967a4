import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type Grob,
  type GrobType,
  type Notation,
  O,
  P,
  action,
  callback,
  defineEngraver,
  defineGrob,
  grobType,
} from '../../../interpret/index.ts';
import {
  ledgersByProperties,
  staffSymbolOf,
  verticalSkylinesFromStencil,
} from '../../../layout/index.ts';
import { T, primitive } from '../../../scheme/index.ts';
import { keepLedgersApart, printLedgers } from './drawing.ts';
import { WORDS } from './words.ts';

export { onLedgers } from './own-ledgers.ts';

const LEDGER_LINE_SPANNER: GrobType = defineGrob({
  name: 'LedgerLineSpanner',
  description: 'All the ledger lines of a staff, so that neighbours can make room for each other.',
  kind: 'spanner',
  interfaces: ['ledger-line-spanner-interface'],
  defaults: () => ({
    layer: 0,
    lengthFraction: 0.25,
    minimumLengthFraction: 0.25,
    springsAndRods: action('ly:ledger-line-spanner::set-spacing-rods', keepLedgersApart),
    stencil: callback('ly:ledger-line-spanner::print', P.stencil, printLedgers),
    verticalSkylines: verticalSkylinesFromStencil,
    XExtent: false,
    YExtent: false,
  }),
});

class LedgerLineEngraver extends Engraver {
  private ledgers: Grob | undefined = undefined;
  private hasStaff = false;
  private heads: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return {
      'ledgered-interface': (head) => this.heads.push(head),
      'staff-symbol-interface': () => {
        // A new staff may have other lines, so it gets ledgers of its own.
        if (this.hasStaff || this.ledgers?.bound(LEFT) !== this.commandColumn) this.restart();
        this.hasStaff = true;
      },
    };
  }

  override processMusic(): void {
    if (!this.ledgers) this.restart();
  }

  override stopTimestep(): void {
    if (this.heads.length === 0) return;
    // Where a staff is stopped, heads keep the ledger lines that it would give them.
    for (const head of this.heads) {
      if (!head.get(P.noLedgers)) this.ledgers?.add(O.noteHeads, head);
    }
    this.heads = [];
  }

  override finalize(): void {
    this.ledgers?.setBound(RIGHT, this.commandColumn);
  }

  private restart(): void {
    this.finalize();
    this.ledgers = this.make(LEDGER_LINE_SPANNER);
    this.ledgers.setBound(LEFT, this.commandColumn);
  }
}

export const LEDGER_LINES: Notation = {
  name: 'ledger-lines',
  words: WORDS,
  grobs: [LEDGER_LINE_SPANNER],
  definitions: [
    primitive(
      'ledger-lines::positions-from-ledgered-grob',
      [grobType, T.number],
      T.numbers,
      (_cx, grob, position) => {
        const staff = staffSymbolOf(grob);
        return staff ? ledgersByProperties(staff, position, grob.get(P.ledgerExtra)) : [];
      },
    ),
  ],
  engravers: [
    defineEngraver(
      'Ledger_line_engraver',
      'Draws ledger lines for the heads outside the staff.',
      LedgerLineEngraver,
      { Staff: 140, RhythmicStaff: 120 },
    ),
  ],
};
