import { Interval, LEFT, RIGHT, START, STOP, Y, interval } from '../../../base/index.ts';
import {
  Engraver,
  type Grob,
  type GrobType,
  type Listeners,
  type Notation,
  type StreamEvent,
  defineEngraver,
  defineGrob,
  pureCallback,
  push,
} from '../../../interpret/index.ts';
import { heightFromStencil, staffSpace, staffSymbolOf } from '../../../layout/index.ts';
import { M, command, spanEvent } from '../../../music/index.ts';
import { P, printChordBracket } from '../../expression/arpeggios/index.ts';
import { spaceTable } from '../../frame/break-alignment/index.ts';
import { WORDS } from './words.ts';

/** In staff spaces: how far the bracket's `positions` lie outside the staff. */
const CLEARANCE = 0.75;

function opens(bracket: Grob): boolean {
  return bracket.event?.get(M.spanDirection) === START;
}

function aroundStaff(bracket: Grob): Interval {
  const staff = staffSymbolOf(bracket);
  const height = staff?.extentOrPoint(staff, Y) ?? Interval.ZERO;
  return height.scaled(1 / staffSpace(bracket)).widened(CLEARANCE);
}

const BRACKET: GrobType = defineGrob({
  name: 'OptionalMaterialBracket',
  description: 'A bracket through the staff, before or after music that may be left out.',
  kind: 'item',
  interfaces: ['break-aligned-interface', 'font-interface', 'optional-material-bracket-interface'],
  defaults: () => ({
    breakAlignSymbol: pureCallback(
      'optional-material-bracket::calc-break-align-symbol',
      P.breakAlignSymbol,
      (bracket) => `optional-material-${opens(bracket) ? 'start' : 'end'}-bracket`,
    ),
    breakVisibility: pureCallback(
      'optional-material-bracket::calc-break-visibility',
      P.breakVisibility,
      (bracket) => [!opens(bracket), true, opens(bracket)],
    ),
    direction: pureCallback('optional-material-bracket::calc-direction', P.direction, (bracket) =>
      opens(bracket) ? LEFT : RIGHT,
    ),
    nonMusical: true,
    positions: pureCallback('optional-material-bracket::positions', P.positions, aroundStaff),
    protrusion: 0.75,
    spaceAlist: spaceTable({
      'extra-space': { ambitus: 2, 'first-note': 0.5, 'next-note': 0.5, 'right-edge': 0.1 },
      'minimum-space': {
        'breathing-sign': 1,
        custos: 1,
        'staff-bar': 1,
        'key-signature': 1.5,
        'time-signature': 1.5,
        'signum-repetitionis': 1.5,
        clef: 2,
        'cue-clef': 2,
        'cue-end-clef': 2,
      },
    }),
    stencil: printChordBracket,
    thickness: 1.5,
    YExtent: heightFromStencil,
  }),
});

class BracketEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  /** One to a side, though several voices ask for it. */
  private readonly events = new Map<number, StreamEvent>();

  override listeners(): Listeners {
    return {
      'optional-material-event': (event) => this.events.set(event.number(M.spanDirection), event),
    };
  }

  override processMusic(): void {
    for (const event of this.events.values()) this.make(BRACKET, event);
    this.events.clear();
  }
}

export const OPTIONAL_MATERIAL: Notation = {
  name: 'optional-material',
  words: WORDS,
  grobs: [BRACKET],
  engravers: [
    defineEngraver(
      'Optional_material_bracket_engraver',
      'Sets brackets around optional material.',
      BracketEngraver,
      { Staff: 275 },
    ),
  ],
  definitions: [
    command('startOptionalMaterial', () => spanEvent('OptionalMaterialEvent', START)),
    command('stopOptionalMaterial', () => spanEvent('OptionalMaterialEvent', STOP)),
  ],
  contexts: () => [
    {
      name: 'KievanStaff',
      operations: [
        push(BRACKET.name, P.positions, interval(-1.75, 1.75)),
        push(BRACKET.name, P.protrusion, 0.5),
      ],
    },
  ],
};
