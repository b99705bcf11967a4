import { P, pureCallback } from '../../../interpret/index.ts';
import {
  M,
  type Music,
  command,
  music,
  musicFunction,
  musicType,
  overrideProperty,
  pushProperty,
  revertProperty,
  sequential,
  setProperty,
  unsetProperty,
} from '../../../music/index.ts';
import {
  type Definition,
  NIL,
  type Scm,
  T,
  cons,
  primitive,
  sym,
  unionType,
} from '../../../scheme/index.ts';
import { easyHead } from './easy-heads.ts';
import { C } from './words.ts';

const HEADS = ['NoteHead', 'TabNoteHead'];
const HIDDEN_GROBS = ['Dots', 'NoteHead', 'Stem', 'Accidental', 'Rest', 'TabNoteHead'];

/** The shapes of the degrees of a major scale, in each tradition. */
const SHAPE_NOTES: Readonly<Record<string, string>> = {
  aikenHeads: 'do re miMirror fa sol la ti',
  aikenThinHeads: 'doThin reThin miThin faThin sol laThin tiThin',
  funkHeads: 'doFunk reFunk miFunk faFunk solFunk laFunk tiFunk',
  sacredHarpHeads: 'fa sol la fa sol la mi',
  southernHarmonyHeads: 'faThin sol laThin faThin sol laThin miThin',
  walkerHeads: 'doWalker reWalker miWalker faWalker solFunk laWalker tiWalker',
};
/** A minor scale starts on the sixth degree of its relative major. */
const MINOR_TONIC = 5;

function shapeCommand(name: string, shapes: string, tonic: number): Definition {
  return command(name, () => {
    const styles = shapes.split(' ').map(sym);
    const fromTonic = [...styles.slice(tonic), ...styles.slice(0, tonic)];
    return setProperty('Bottom', C.shapeNoteStyles, fromTonic);
  });
}

/** A cross, unless the head is a harmonic already. */
const crossStyle = pureCallback('cross-style', P.style, (head) =>
  head.event?.articulations.some((each) => each.is('harmonic-event')) ? 'harmonic' : 'cross',
);

function pushStyle(style: Scm, heads: readonly string[] = HEADS): Music {
  return sequential(heads.map((head) => pushProperty('Bottom', head, ['style'], style)));
}

function revertStyle(heads: readonly string[] = HEADS): Music {
  return sequential(heads.map((head) => revertProperty('Bottom', head, 'style')));
}

/** The music with its heads in a style. A lone note is tweaked, so it may stand in a chord. */
function withHeadStyle(style: Scm, notes: Music, heads: readonly string[] = HEADS): Music {
  if (notes.name !== 'NoteEvent') {
    return sequential([pushStyle(style, heads), notes, revertStyle(heads)]);
  }
  return notes.set(M.tweaks, cons(cons(sym('style'), style), notes.get(M.tweaks) ?? NIL));
}

/** A function for some notes, and a pair of commands for a passage. */
function styleCommands(
  [forNotes, on, off]: readonly string[],
  description: string,
  style: () => Scm,
  heads: readonly string[] = HEADS,
): Definition[] {
  return [
    musicFunction(forNotes, description, [musicType], (_cx, notes) =>
      withHeadStyle(style(), notes, heads),
    ),
    command(on, () => pushStyle(style(), heads)),
    command(off, () => revertStyle(heads)),
  ];
}

const grobNamesType = unionType('symbol-list-or-symbol?', 'symbol list', T.symbol, T.symbols);

function namesIn(heads: Scm): readonly string[] {
  return T.symbol.test(heads) ? [T.symbol.decode(heads)] : T.symbols.decode(heads);
}

export const HEAD_COMMANDS: readonly Definition[] = [
  ...Object.entries(SHAPE_NOTES).flatMap(([name, shapes]) => [
    shapeCommand(name, shapes, 0),
    shapeCommand(`${name}Minor`, shapes, MINOR_TONIC),
  ]),
  crossStyle,
  ...styleCommands(['xNote', 'xNotesOn', 'xNotesOff'], 'Crosses for heads.', () => crossStyle),
  ...styleCommands(
    ['deadNote', 'deadNotesOn', 'deadNotesOff'],
    'Crosses for the heads of muted notes.',
    () => crossStyle,
  ),
  ...styleCommands(
    ['harmonicNote', 'harmonicsOn', 'harmonicsOff'],
    'Diamonds for the heads of harmonics.',
    () => sym('harmonic'),
  ),
  ...styleCommands(
    ['palmMute', 'palmMuteOn', 'palmMuteOff'],
    'Triangles for the heads of palm-muted notes.',
    () => sym('do'),
    ['NoteHead'],
  ),
  musicFunction(
    'styledNoteHeads',
    'Sets the style of the named kinds of head in some music.',
    [T.symbol, grobNamesType, musicType],
    (_cx, style, heads, notes) => withHeadStyle(sym(style), notes, namesIn(heads)),
  ),
  primitive(
    'style-note-heads',
    [grobNamesType, T.any, musicType],
    musicType,
    (_cx, heads, style, notes) => withHeadStyle(style, notes, namesIn(heads)),
  ),
  primitive('override-head-style', [grobNamesType, T.any], musicType, (_cx, heads, style) =>
    pushStyle(style, namesIn(heads)),
  ),
  primitive('revert-head-style', [grobNamesType], musicType, (_cx, heads) =>
    revertStyle(namesIn(heads)),
  ),
  command('defaultNoteHeads', () => revertStyle()),
  command('harmonic', () => music('HarmonicEvent')),
  command('easyHeadsOn', () =>
    sequential([
      overrideProperty('Bottom', 'NoteHead', P.stencil, easyHead),
      overrideProperty('Bottom', 'NoteHead', P.fontFamily, 'sans'),
      overrideProperty('Bottom', 'NoteHead', P.fontSeries, 'bold'),
    ]),
  ),
  command('easyHeadsOff', () =>
    sequential(
      ['stencil', 'font-family', 'font-series'].map((property) =>
        revertProperty('Bottom', 'NoteHead', property),
      ),
    ),
  ),
  command('improvisationOn', () =>
    sequential([
      setProperty('Bottom', C.squashedPosition, 0),
      ...HEADS.map((head) => overrideProperty('Bottom', head, P.style, 'slash')),
      overrideProperty('Bottom', 'Accidental', P.stencil, false),
      overrideProperty('Bottom', 'AccidentalCautionary', P.stencil, false),
    ]),
  ),
  command('improvisationOff', () =>
    sequential([
      unsetProperty('Bottom', C.squashedPosition),
      revertStyle(),
      revertProperty('Bottom', 'Accidental', 'stencil'),
      revertProperty('Bottom', 'AccidentalCautionary', 'stencil'),
    ]),
  ),
  command('hideNotes', () =>
    sequential([
      ...HIDDEN_GROBS.map((grob) => overrideProperty('Bottom', grob, P.transparent, true)),
      overrideProperty('Bottom', 'NoteHead', P.noLedgers, true),
    ]),
  ),
  command('unHideNotes', () =>
    sequential([
      ...HIDDEN_GROBS.map((grob) => revertProperty('Bottom', grob, 'transparent')),
      revertProperty('Bottom', 'NoteHead', 'no-ledgers'),
    ]),
  ),
];
