export {
  CATALOGUE,
  type Catalogue,
  type ContextPart,
  type Notation,
  SCHEME_ENGRAVERS,
} from './catalogue.ts';
export { contextChange, directionCommands } from './command-music.ts';
export { Context } from './contexts/context.ts';
export {
  accepts,
  alias,
  assign,
  consists,
  defaultChild,
  denies,
  push,
  pushNested,
  removes,
} from './contexts/context-parts.ts';
export { bottomOf, findBelow, findNear, findOrCreate } from './contexts/creation.ts';
export {
  type Acknowledger,
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Listeners,
  defineEngraver,
  servesOutput,
} from './contexts/engraver.ts';
export { EngraverGroup } from './contexts/engraver-group.ts';
export { applyOperation, tweakGrob } from './contexts/operations.ts';
export { type Override, holdsReal } from './contexts/overrides.ts';
export {
  E,
  StreamEvent,
  eventClasses,
  eventEnd,
  eventLength,
  eventOf,
  eventType,
  streamEvent,
} from './event.ts';
export {
  ANY_KEY,
  Callback,
  UnpurePure,
  action,
  admitGrobData,
  callback,
  encodeGrobData,
  pureCallback,
} from './grobs/callback.ts';
export { FILE_SEES_GROBS, showGrobsToFile } from './grobs/file-access.ts';
export {
  type GrobDefaults,
  GrobType,
  type Hindrance,
  defineGrob,
  horizontalSkylinesFromExtents,
  stencilHeight,
  stencilWidth,
  verticalSkylinesFromExtents,
} from './grobs/grob-type.ts';
export { type Cause, Grob, LAST_COLUMN } from './grobs/grob.ts';
export {
  formBeside,
  goesOn,
  neighborOf,
  askWhole,
  pieceCount,
  pieceIndex,
  siblingsOf,
  wholeBound,
} from './grobs/pieces.ts';
export {
  ASIDE,
  GrobTable,
  type LineSpan,
  type OtherLines,
  PROPERTY_WATCH,
  type Question,
  Sheet,
} from './grobs/sheet.ts';
export { Transformer } from './grobs/transformer.ts';
export { Interpretation, interpret } from './interpretation.ts';
export { CORE_ITERATORS } from './iterators/factory.ts';
export { MusicIterator } from './iterators/iterator.ts';
export { SequentialIterator, playing } from './iterators/sequential.ts';
export { SimpleIterator } from './iterators/simple.ts';
export { WrapperIterator } from './iterators/wrapper.ts';
export { type BeamSegment, type Beaming, beamSegmentsType } from './properties/beaming-type.ts';
export { C, CONTEXT_KEYS, FIRST_BAR } from './properties/context-properties.ts';
export { CONTEXT_KEY_REGISTRY, GROB_KEY_REGISTRY } from './properties/custom-keys.ts';
export type { GrobInterface } from './properties/grob-interfaces.ts';
export { O } from './properties/grob-links.ts';
export { P } from './properties/grob-properties.ts';
export {
  GROB_KEYS,
  contextType,
  grobArrayType,
  grobListType,
  grobType,
  skylinePairType,
} from './properties/object-types.ts';
export { type KeysOf, declareWords } from './words.ts';
export type { LinkReplacer } from './grobs/grob-properties.ts';
export { UNREAD_SETTINGS } from './properties/unread-settings.ts';
export { lengthAsNumber, lengthType, lengthsAreNumbers } from './properties/property-names.ts';
