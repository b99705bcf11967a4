import { LEFT } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import {
  Callback,
  type Notation,
  P,
  assign,
  callback,
  contextType,
  push,
} from '../../../interpret/index.ts';
import { formatNumber } from '../../../layout/index.ts';
import { command, markupType, music, setProperty, unsetProperty } from '../../../music/index.ts';
import { T, define, primitive } from '../../../scheme/index.ts';
import { EXTENDER_ENGRAVER, LYRIC_EXTENDER } from './extenders.ts';
import { HYPHEN_ENGRAVER, LYRIC_HYPHEN, LYRIC_SPACE, VOWEL_TRANSITION } from './hyphens.ts';
import { LyricsIterator } from './lyrics-iterator.ts';
import { LYRIC_REPEAT_COUNT, LYRIC_TEXT, STANZA_NUMBER, SYLLABLE_ENGRAVERS } from './syllables.ts';
import { C, WORDS } from './words.ts';

/** Chant books mark a repeat in small Roman numerals whose last `i` is a `j`, joined to an `i` before. */
const repeatCountText = primitive(
  'format-lyric-repeat-count',
  [contextType, T.index],
  markupType,
  (_cx, _context, count) => `${formatNumber('roman-ij-lower', count)}.`,
);

/** Lyrics align on the heads of a `NullVoice` as if those were drawn. */
const unprintedWidth = callback('null-voice::head-width', P.XExtent, (head) => {
  const print = head.typeDefaults[P.stencil.id];
  return print instanceof Callback ? (print as Callback<Stencil>).compute(head)?.x : undefined;
});

const MELISMA_PROPERTIES = [
  C.melismaBusy,
  C.slurMelismaBusy,
  C.tieMelismaBusy,
  C.beamMelismaBusy,
  C.completionBusy,
];

export const LYRICS: Notation = {
  name: 'lyrics',
  words: WORDS,
  grobs: [
    LYRIC_TEXT,
    LYRIC_HYPHEN,
    LYRIC_SPACE,
    LYRIC_EXTENDER,
    VOWEL_TRANSITION,
    STANZA_NUMBER,
    LYRIC_REPEAT_COUNT,
  ],
  engravers: [...SYLLABLE_ENGRAVERS, HYPHEN_ENGRAVER, EXTENDER_ENGRAVER],
  iterators: { LyricCombineMusic: (lyrics) => new LyricsIterator(lyrics) },
  definitions: [
    define('default-melisma-properties', () =>
      T.symbols.encode(MELISMA_PROPERTIES.map((key) => key.name)),
    ),
    command('melisma', () => setProperty('Bottom', C.melismaBusy, true)),
    command('melismaEnd', () => unsetProperty('Bottom', C.melismaBusy)),
    command('vowelTransition', () => music('VowelTransitionEvent')),
  ],
  contexts: () => {
    const operations = [
      assign(C.associatedVoiceType, 'Voice'),
      assign(
        C.melismaBusyProperties,
        MELISMA_PROPERTIES.map((key) => key.name),
      ),
      assign(C.extendersOverRests, true),
      assign(C.lyricMelismaAlignment, LEFT),
    ];
    return [
      { name: 'Score', operations },
      {
        name: 'NullVoice',
        operations: [
          push('NoteHead', P.stencil, false),
          push('NoteHead', P.XExtent, unprintedWidth),
          push('NoteHead', P.noLedgers, true),
          push('Beam', P.stencil, false),
          assign(C.squashedPosition, 0),
        ],
      },
      { name: 'Score', output: 'midi', operations },
      {
        name: 'Lyrics',
        operations: [
          assign(C.searchForVoice, false),
          assign(C.lyricRepeatCountFormatter, repeatCountText),
        ],
      },
    ];
  },
};
