import { CENTER, DOWN, LEFT, UP } from '../../../base/index.ts';
import { type Notation, P, assign } from '../../../interpret/index.ts';
import {
  type Music,
  command,
  overrideProperty,
  revertProperty,
  sequential,
  setProperty,
} from '../../../music/index.ts';
import { cons, listFrom } from '../../../scheme/index.ts';
import { FIGURED_BASS_ENGRAVER } from './engraver.ts';
import { FORMAT_FIGURE } from './format.ts';
import {
  BASS_FIGURE,
  FIGURE_ALIGNMENT,
  FIGURE_BRACKET,
  FIGURE_EXTENDER,
  FIGURE_LINE,
  FIGURE_POSITIONING,
} from './grobs.ts';
import { FIGURE_POSITION_ENGRAVER } from './position-engraver.ts';
import { C, WORDS } from './words.ts';

const RAISED_FIGURES = {
  2: 'twoplus',
  4: 'fourplus',
  5: 'fiveplus',
  6: 'sixstroked',
  7: 'sevenstroked',
  9: 'ninestroked',
};

function useExtenders(isOn: boolean): Music {
  return sequential(
    ['Bottom', 'Staff'].map((context) => setProperty(context, C.useBassFigureExtenders, isOn)),
  );
}

function placeFigures(side: number): Music {
  return overrideProperty('Staff', FIGURE_POSITIONING.name, P.direction, side);
}

export const FIGURED_BASS: Notation = {
  name: 'figured-bass',
  words: WORDS,
  grobs: [
    BASS_FIGURE,
    FIGURE_LINE,
    FIGURE_ALIGNMENT,
    FIGURE_POSITIONING,
    FIGURE_BRACKET,
    FIGURE_EXTENDER,
  ],
  engravers: [FIGURED_BASS_ENGRAVER, FIGURE_POSITION_ENGRAVER],
  definitions: [
    FORMAT_FIGURE,
    command('bassFigureExtendersOn', () => useExtenders(true)),
    command('bassFigureExtendersOff', () => useExtenders(false)),
    command('bassFigureStaffAlignmentUp', () => placeFigures(UP)),
    command('bassFigureStaffAlignmentDown', () => placeFigures(DOWN)),
    command('bassFigureStaffAlignmentNeutral', () =>
      revertProperty('Staff', FIGURE_POSITIONING.name, 'direction'),
    ),
  ],
  contexts: () => {
    const glyphs = Object.entries(RAISED_FIGURES).map(([figure, name]) =>
      cons(Number(figure), `figbass.${name}`),
    );
    const operations = [
      assign(C.figuredBassFormatter, FORMAT_FIGURE),
      assign(C.figuredBassAlterationDirection, LEFT),
      assign(C.figuredBassLargeNumberAlignment, CENTER),
      assign(C.figuredBassPlusDirection, LEFT),
      assign(C.figuredBassPlusStrokedAlist, listFrom(glyphs)),
    ];
    return [
      { name: 'Score', operations },
      { name: 'Staff', operations: [assign(C.ignoreFiguredBassRest, false)] },
    ];
  },
};
