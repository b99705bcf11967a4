import { CENTER, DOWN, type Direction, UP } from '../../../base/index.ts';
import {
  type ContextPart,
  type GrobInterface,
  P,
  assign,
  push,
  pushNested,
} from '../../../interpret/index.ts';
import { spacingAlist } from '../../../layout/index.ts';
import type { PropertyOperation } from '../../../music/index.ts';
import { C } from './words.ts';

const LINE = 'VerticalAxisGroup';

const KEEP_ALIVE: readonly GrobInterface[] = [
  'bass-figure-interface',
  'chord-name-interface',
  'cluster-beacon-interface',
  'dynamic-interface',
  'fret-diagram-interface',
  'lyric-interface',
  'lyric-syllable-interface',
  'note-head-interface',
  'percent-repeat-interface',
  'stanza-number-interface',
  'tab-note-head-interface',
];

export function hiddenWhenEmpty(onFirstLineToo: boolean): PropertyOperation[] {
  const keys = onFirstLineToo ? [P.removeEmpty, P.removeFirst] : [P.removeEmpty];
  return keys.map((key) => push(LINE, key, true));
}

function wordsUnderStaff(): PropertyOperation[] {
  const toStaff = spacingAlist({ basic: 5.5, padding: 0.5, stretch: 1 });
  const toNextVerse = spacingAlist({ basic: 0, minimum: 2.8, padding: 0.2, stretch: 0 });
  return [
    push(LINE, P.staffAffinity, UP),
    push(LINE, P.nonstaffRelatedstaffSpacing, toStaff),
    push(LINE, P.nonstaffNonstaffSpacing, toNextVerse),
    pushNested(LINE, P.nonstaffUnrelatedstaffSpacing, ['padding'], 1.5),
  ];
}

function symbolsCloseToStaff(affinity: Direction): PropertyOperation[] {
  return [
    ...hiddenWhenEmpty(true),
    push(LINE, P.staffAffinity, affinity),
    pushNested(LINE, P.nonstaffRelatedstaffSpacing, ['padding'], 0.5),
    pushNested(LINE, P.nonstaffNonstaffSpacing, ['padding'], 0.5),
  ];
}

export function spacingContexts(): ContextPart[] {
  const grouped = [assign(C.topLevelAlignment, false)];
  return [
    {
      name: 'Score',
      operations: [assign(C.topLevelAlignment, true), assign(C.keepAliveInterfaces, KEEP_ALIVE)],
    },
    ...['StaffGroup', 'ChoirStaff', 'GrandStaff', 'PianoStaff'].map((name) => ({
      name,
      operations: grouped,
    })),
    { name: 'Lyrics', operations: [...hiddenWhenEmpty(true), ...wordsUnderStaff()] },
    { name: 'NoteNames', operations: wordsUnderStaff() },
    { name: 'ChordNames', operations: symbolsCloseToStaff(DOWN) },
    { name: 'FiguredBass', operations: symbolsCloseToStaff(UP) },
    {
      name: 'Dynamics',
      operations: [
        push(LINE, P.staffAffinity, CENTER),
        push(LINE, P.nonstaffRelatedstaffSpacing, spacingAlist({ basic: 5, padding: 0.5 })),
      ],
    },
  ];
}
