import {
  C,
  type EngraverType,
  type GrobType,
  P,
  callback,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { grobStyle } from '../../../layout/index.ts';
import { NIL, type Scm, alist, isEqual, sym } from '../../../scheme/index.ts';
import { chordSymbolDefaults } from '../../words/chord-names/index.ts';
import { FrettingEngraver } from '../tablature/index.ts';
import { drawDiagram } from './diagram.ts';

export const FRETBOARD: GrobType = defineGrob({
  name: 'FretBoard',
  description: 'The fret diagram of a chord.',
  kind: 'item',
  interfaces: [
    'chord-name-interface',
    'font-interface',
    'fret-diagram-interface',
    'outside-staff-interface',
    'rhythmic-grob-interface',
  ],
  defaults: () => ({
    ...chordSymbolDefaults(),
    fretDiagramDetails: alist({ 'finger-code': sym('below-string') }),
    stencil: callback('fret-board::calc-stencil', P.stencil, (board) =>
      drawDiagram(grobStyle(board), board.get(P.dotPlacementList) ?? NIL),
    ),
  }),
});

class FretboardEngraver extends FrettingEngraver {
  private previous: Scm = NIL;

  override processMusic(): void {
    if (this.notes.length === 0) return;
    const board = this.make(FRETBOARD, this.notes[0]);
    this.findFrets(board);
    const markings = board.get(P.dotPlacementList) ?? NIL;
    if (this.get(C.chordChanges) && isEqual(markings, this.previous)) {
      board.set(P.beginOfLineVisible, true);
    }
    this.previous = markings;
  }
}

export const FRETBOARD_ENGRAVER: EngraverType = defineEngraver(
  'Fretboard_engraver',
  'Makes a fret diagram for each chord: a stored one, or one that is worked out.',
  FretboardEngraver,
  { FretBoards: 10 },
);
