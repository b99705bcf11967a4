import { Rational } from '../../../base/index.ts';
import { type Notation, assign } from '../../../interpret/index.ts';
import { MARK_COMMANDS } from './commands.ts';
import {
  MARK_FORMATTERS,
  formatCoda,
  formatDalSegno,
  formatLetters,
  formatMetronome,
  formatSegno,
} from './formatters.ts';
import {
  CodaMark,
  JumpScript,
  MetronomeMark,
  RehearsalMark,
  SectionLabel,
  SegnoMark,
  TextMark,
} from './grobs.ts';
import { MARK_ENGRAVERS } from './mark-engravers.ts';
import { MARK_TRACKER } from './mark-tracker.ts';
import { METRONOME_ENGRAVER } from './metronome-engraver.ts';
import { C, WORDS } from './words.ts';

export { labelOf } from './mark-tracker.ts';

export const MARKS: Notation = {
  name: 'marks',
  words: WORDS,
  grobs: [RehearsalMark, SegnoMark, CodaMark, SectionLabel, JumpScript, TextMark, MetronomeMark],
  engravers: [MARK_TRACKER, ...MARK_ENGRAVERS, METRONOME_ENGRAVER],
  definitions: [...MARK_COMMANDS, ...MARK_FORMATTERS],
  contexts: () => {
    const numbering = [
      assign(C.codaMarkFormatter, formatCoda),
      assign(C.rehearsalMark, 1),
      assign(C.rehearsalMarkFormatter, formatLetters),
      assign(C.segnoMarkFormatter, formatSegno),
    ];
    const texts = [
      assign(C.dalSegnoTextFormatter, formatDalSegno),
      assign(C.fineText, 'Fine'),
      assign(C.tempoCountPrecision, Rational.of(1, 4)),
      assign(C.metronomeMarkFormatter, formatMetronome),
      assign(C.segnoStyle, 'mark'),
    ];
    return [
      { name: 'Score', operations: [...numbering, ...texts] },
      { name: 'Score', output: 'midi', operations: numbering },
    ];
  },
};
