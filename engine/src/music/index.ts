export {
  grobsOrMusicType,
  keysType,
  propertyPathType,
  symbolsOrMusicType,
  symbolsType,
} from './argument-types.ts';
export {
  Book,
  type BookItem,
  type BookRequest,
  Score,
  TextBlock,
  bookType,
  scoreType,
} from './book.ts';
export {
  applyContext,
  inContext,
  overridePath,
  overrideProperty,
  pushProperty,
  revertProperty,
  sequential,
  setProperty,
  simultaneous,
  spanEvent,
  unsetProperty,
} from './builders.ts';
export {
  type ChordModifier,
  type ChordStep,
  constructChord,
  isChordModifier,
} from './chord-construction.ts';
export {
  ContextDefinition,
  ContextMod,
  type ContextOperation,
  type EngraverReference,
  type PropertyOperation,
  contextDefinitionType,
  contextModType,
} from './context-definition.ts';
export { contextOperationType, contextOperationsType } from './context-operations.ts';
export { MUSIC_DEFINITIONS } from './definitions.ts';
export { Duration, durationType } from './duration.ts';
export { EVENT_PARENTS, type EventClass } from './event-classes.ts';
export { Key, KeyTable, type Keys, type Setting, hyphenate, neutrally, unread } from './key.ts';
export { musicLength, musicStart, takesTime } from './length.ts';
export {
  FIELD_ORIGINS,
  type Markup,
  MarkupProcedure,
  isMarkup,
  isMarkupList,
  markupListType,
  markupType,
} from './markup.ts';
export { Moment, keepSounding, momentType } from './moment.ts';
export {
  MusicFunction,
  command,
  eventFunction,
  musicFunction,
  syntaxFunction,
} from './music-function.ts';
export { M, MUSIC_KEYS } from './music-properties.ts';
export { DECLARED_SIGNS, MUSIC_TYPES, type MusicName, isMusicName } from './music-types.ts';
export { Music, music, musicListType, musicType, postEventType } from './music.ts';
export { callNamed, lookupNamed } from './named-procedures.ts';
export { OutputDefinition, type OutputKind, outputDefinitionType } from './output-definition.ts';
export { EQUAL_TEMPERAMENT, Pitch, Tuning, pitchListType, pitchType } from './pitch.ts';
export { attachPostEvents, unbundle } from './post-events.ts';
export { PropertyBag } from './property-bag.ts';
export {
  BOTTOM,
  type GrobPath,
  grobPathOf,
  isGrobName,
  propertyOperationOf,
  setByPath,
  declareElements,
  declareSetting,
  declaredElements,
  settingsIn,
  splitGrobPath,
  unsetByPath,
} from './property-music.ts';
export { makeAbsolute } from './relative.ts';
export { expandRepeatChords, expandRepeatNotes, repeatOf } from './repeated-notes.ts';
export { REPEAT_KINDS, inVolte, makeRepeat, unfoldRepeats, unfoldedPasses } from './repeats.ts';
export { scaleDurations, scaleType, shiftDurations } from './scaling.ts';
export { prepareScoreMusic, repeatedEventTypes, skipOf } from './score-music.ts';
export { type TagEdit, type TaggedPiece, editMusic, editOf, editTagged } from './tag-edits.ts';
export { transposeKey } from './transposition.ts';
export {
  articulationsOf,
  elementsOf,
  filterMusic,
  findMusic,
  forEachChild,
  mapChildren,
  mapMusic,
  mapSomeMusic,
  voidMusic,
  walkMusic,
} from './traversal.ts';
export { addTweak } from './tweak.ts';
export type { Declared, NamesIn, Vocabulary } from './vocabulary.ts';
export { moveChordNote, pitchesIn } from './functions/pitches.ts';
export { PAPER_VARIABLES, type PaperVariable, checkPaperVariable } from './paper-variables.ts';
export {
  type Metre,
  type MetreTerm,
  abbreviatedMetre,
  isSaneMetre,
  isSimpleMetre,
  metreFraction,
  metreLength,
  metreType,
  rationalsType,
  simpleMetre,
  total,
} from './metre.ts';
export { shareForm, shareOverride, sharedForm } from './shared-values.ts';
