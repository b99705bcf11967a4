import { DOWN, UP } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  defineEngraver,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  END_OF_LINE_VISIBLE,
  grobGlyph,
  isOnLine,
  staffPositionOffset,
} from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { mayBreakNow, spaceTable } from '../../frame/break-alignment/index.ts';
import { onLedgers } from '../../notes/ledger-lines/index.ts';
import { P } from './words.ts';

/** Its tail points into the staff, and has one length from a line and another from a space. */
function print(custos: Grob): Stencil {
  const position = custos.number(P.staffPosition);
  const side = Math.sign(custos.number(P.neutralPosition) - position);
  const tail = (side || custos.get(P.neutralDirection)) === UP ? 'u' : 'd';
  const form = isOnLine(custos, position) ? 1 : 0;
  const glyph = grobGlyph(custos, `custodes.${custos.get(P.style) ?? 'mensural'}.${tail}${form}`);
  return onLedgers(custos, glyph, position);
}

export const CUSTOS: GrobType = defineGrob({
  name: 'Custos',
  description: 'A sign at the end of a line that shows the first pitch of the next.',
  kind: 'item',
  interfaces: [
    'break-aligned-interface',
    'custos-interface',
    'font-interface',
    'ledgered-grob-interface',
    'staff-symbol-referencer-interface',
  ],
  defaults: () => ({
    breakAlignSymbol: 'custos',
    breakVisibility: END_OF_LINE_VISIBLE,
    neutralDirection: DOWN,
    nonMusical: true,
    spaceAlist: spaceTable({
      'minimum-fixed-space': { 'first-note': 0 },
      'extra-space': { 'right-edge': 0.1 },
    }),
    stencil: pureCallback('ly:custos::print', P.stencil, print),
    style: 'vaticana',
    YOffset: staffPositionOffset,
  }),
  dialects: { '2.26': () => ({ noLedgers: false }) },
});

export const CUSTOS_ENGRAVER: EngraverType = defineEngraver(
  'Custos_engraver',
  'Makes a custos for each note that may come to start a line.',
  class extends Engraver {
    override acknowledgers(): Acknowledgers {
      return {
        'note-head-interface': (head) => {
          const pitch = head.event?.get(M.pitch);
          if (!pitch || !this.context.interpretation.previous || !mayBreakNow(this.context)) return;
          const position = pitch.steps + this.number(C.middleCPosition);
          this.make(CUSTOS).set(P.staffPosition, position);
        },
      };
    }
  },
  { MensuralStaff: 340, PetrucciStaff: 330, VaticanaStaff: 340 },
);
