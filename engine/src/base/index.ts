export {
  type Axis,
  CENTER,
  DOWN,
  type Direction,
  LEFT,
  type Point,
  RIGHT,
  SIDES,
  START,
  STOP,
  Sided,
  UP,
  X,
  Y,
  otherAxis,
  point,
} from './axis.ts';
export { Bezier, cubicAt } from './bezier.ts';
export { shareBoxes } from './boxing.ts';
export {
  type BuiltInOptions,
  Compilation,
  type OptionValue,
  Slot,
  service,
} from './compilation.ts';
export {
  type Diagnostic,
  FatalError,
  type Place,
  type Severity,
  formatDiagnostic,
} from './diagnostics.ts';
export {
  DEFAULT_DIALECT,
  DIALECTS,
  type Dialect,
  type DialectQuestion,
  byDialect,
  chooseDialect,
  dialectOf,
  isDialect,
} from './dialect.ts';
export { Digest } from './digest.ts';
export { appendTo } from './grouping.ts';
export { type HostQuery, HostRecord } from './host-record.ts';
export type { FileStatus, FontQuery, Host, HostFile, InstalledFont, SideFiles } from './host.ts';
export { type Box, Interval, interval } from './interval.ts';
export { IntervalPool } from './interval-pool.ts';
export { Location, SourceFile } from './location.ts';
export { type Kept, Memory, Shelf, remembered } from './memory.ts';
export { didYouMean } from './nearest-name.ts';
export { once } from './once.ts';
export { BreakQuality, Counters, Profile, type Stage } from './profile.ts';
export { Rational } from './rational.ts';
export { type RuleTable, allOf, firstOf, furthestOf, sumOf } from './rule-tables.ts';
export { Skyline, SkylinePair } from './skyline.ts';
export { uncounted } from './skyline-work.ts';
export type { Channel, Duty, Threads } from './threads.ts';
export { LILYPOND_VERSIONS, VERSION } from './version.ts';
export { Witness, spoil } from './witness.ts';
export { envelopeOf } from './envelope.ts';
export { roundHalfToEven } from './rounding.ts';
