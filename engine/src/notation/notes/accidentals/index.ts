import { type Notation, assign, contextType } from '../../../interpret/index.ts';
import { NIL, T, primitive } from '../../../scheme/index.ts';
import { ACCIDENTAL, ACCIDENTAL_CAUTIONARY, ACCIDENTAL_SUGGESTION } from './accidental.ts';
import { ACCIDENTAL_ENGRAVER } from './engraver.ts';
import { ALTERATION_GLYPH_ENGRAVER, GLYPH_TABLES } from './glyph-names.ts';
import { forgetAlterations } from './memory.ts';
import { ACCIDENTAL_PLACEMENT } from './placement.ts';
import { STYLE_DEFINITIONS, defaultAccidentalRules } from './styles.ts';
import { C, WORDS } from './words.ts';

export { NEO_MODERN, memoryRule } from './rules.ts';
export { accidentalDefaults } from './accidental.ts';
export { barOf } from './memory.ts';
export { alterationGlyphName, alterationGlyphTable } from './glyph-names.ts';
export { ACCIDENTAL_PLACEMENT, addToPlacement } from './placement.ts';

const CONTEXTS_WITH_MEMORY = ['Staff', 'RhythmicStaff', 'GrandStaff', 'ChoirStaff'];

export const ACCIDENTALS: Notation = {
  name: 'accidentals',
  words: WORDS,
  grobs: [ACCIDENTAL, ACCIDENTAL_CAUTIONARY, ACCIDENTAL_SUGGESTION, ACCIDENTAL_PLACEMENT],
  engravers: [ACCIDENTAL_ENGRAVER, ALTERATION_GLYPH_ENGRAVER],
  definitions: [
    ...STYLE_DEFINITIONS,
    ...GLYPH_TABLES,
    primitive('invalidate-alterations', [contextType], T.void, (_cx, context) =>
      forgetAlterations(context),
    ),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.autoAccidentals, defaultAccidentalRules()),
        assign(C.autoCautionaries, NIL),
        assign(C.extraNatural, true),
        assign(C.harmonicAccidentals, true),
      ],
    },
    { name: 'NullVoice', operations: [assign(C.nullAccidentals, true)] },
    ...CONTEXTS_WITH_MEMORY.map((name) => ({
      name,
      operations: [assign(C.localAlterations, NIL)],
    })),
  ],
};
