import type { Declared, NamesIn } from './vocabulary.ts';

/** The kinds of music that the parser or several notations use. */
const SHARED = {
  AbsoluteDynamicEvent: 'post-event event dynamic-event absolute-dynamic-event',
  AdHocJumpEvent: 'ad-hoc-jump-event event',
  AdHocMarkEvent: 'ad-hoc-mark-event mark-event event',
  AlternativeEvent: 'event alternative-event',
  ApplyContext: 'apply-context',
  ApplyOutputEvent: 'event apply-output-event',
  ArticulationEvent: 'post-event event articulation-event script-event',
  BarCheck: 'bar-check',
  BarEvent: 'bar-event event',
  BassFigureEvent: 'event rhythmic-event bass-figure-event',
  BeamEvent: 'post-event event beam-event span-event',
  BreathingEvent: 'event breathing-event',
  CaesuraEvent: 'caesura-event event',
  CodaMarkEvent: 'coda-mark-event event',
  CompletizeExtenderEvent: 'completize-extender-event event',
  ContextChange: 'translator-change-instruction',
  ContextSpeccedMusic: 'context-specification music-wrapper-music',
  CrescendoEvent: 'post-event span-event span-dynamic-event crescendo-event event',
  DalSegnoEvent: 'dal-segno-event event',
  DecrescendoEvent: 'post-event span-event span-dynamic-event decrescendo-event event',
  Event: 'event',
  EventChord: 'event-chord simultaneous-music',
  ExtenderEvent: 'post-event extender-event event',
  FineEvent: 'fine-event event',
  FingeringEvent: 'post-event fingering-event event',
  GlissandoEvent: 'post-event glissando-event event',
  GraceMusic: 'grace-music music-wrapper-music',
  HarmonicEvent: 'post-event event harmonic-event',
  HyphenEvent: 'post-event hyphen-event event',
  KeyChangeEvent: 'key-change-event event',
  LabelEvent: 'label-event event',
  LaissezVibrerEvent: 'post-event event laissez-vibrer-event',
  LigatureEvent: 'span-event ligature-event event',
  LineBreakEvent: 'line-break-event break-event event',
  LyricCombineMusic: 'lyric-combine-music',
  LyricEvent: 'rhythmic-event lyric-event event',
  MultiMeasureArticulationEvent: 'post-event event multi-measure-articulation-event',
  MultiMeasureRestEvent: 'event rhythmic-event general-rest-event multi-measure-rest-event',
  MultiMeasureRestMusic: 'multi-measure-rest',
  MultiMeasureTextEvent: 'post-event event multi-measure-text-event',
  Music: '',
  NoteEvent: 'event note-event rhythmic-event melodic-event',
  OttavaEvent: 'ottava-event event',
  OverrideProperty: 'layout-instruction-event override-property-event',
  PageTurnEvent: 'break-event page-turn-event event',
  PartCombineMusic: 'part-combine-music',
  PartialSet: 'partial-set',
  PercentRepeatedMusic: 'repeated-music percent-repeated-music',
  PhrasingSlurEvent: 'post-event span-event event phrasing-slur-event',
  PostEvents: 'post-event post-event-wrapper',
  PropertySet: 'layout-instruction-event',
  PropertyUnset: 'layout-instruction-event',
  QuoteMusic: 'music-wrapper-music',
  RehearsalMarkEvent: 'rehearsal-mark-event mark-event event',
  RelativeOctaveCheck: 'relative-octave-check',
  RelativeOctaveMusic: 'music-wrapper-music relative-octave-music',
  RepeatTieEvent: 'post-event event repeat-tie-event',
  RestEvent: 'event rhythmic-event general-rest-event rest-event',
  RevertProperty: 'layout-instruction-event',
  ScriptEvent: 'event',
  SectionEvent: 'section-event event',
  SectionLabelEvent: 'section-label-event event',
  SegnoMarkEvent: 'segno-mark-event event',
  SegnoRepeatedMusic: 'segno-repeated-music folded-repeated-music repeated-music',
  SequentialAlternativeMusic: 'sequential-music sequential-alternative-music',
  SequentialMusic: 'sequential-music',
  SimultaneousMusic: 'simultaneous-music',
  SkipEvent: 'event rhythmic-event skip-event',
  SkipMusic: 'event skip-event',
  SkippedMusic: 'skipped-music music-wrapper-music',
  SlurEvent: 'post-event span-event event slur-event',
  SostenutoEvent: 'post-event event pedal-event sostenuto-event',
  SpacingSectionEvent: 'event spacing-section-event',
  StaffSpanEvent: 'event span-event staff-span-event',
  StringNumberEvent: 'post-event string-number-event event',
  SustainEvent: 'post-event event pedal-event sustain-event',
  TempoChangeEvent: 'event tempo-change-event',
  TextMarkEvent: 'text-mark-event event',
  TextScriptEvent: 'post-event script-event text-script-event event',
  TextSpanEvent: 'post-event span-event event text-span-event',
  TieEvent: 'post-event tie-event event',
  TimeScaledMusic: 'time-scaled-music',
  TimeSignatureEvent: 'event time-signature-event',
  TimeSignatureMusic: 'time-signature-music',
  TransposedMusic: 'music-wrapper-music transposed-music',
  TremoloEvent: 'post-event event tremolo-event',
  TremoloRepeatedMusic: 'repeated-music tremolo-repeated-music',
  TremoloSpanEvent: 'event span-event tremolo-span-event',
  TrillSpanEvent: 'post-event span-event event trill-span-event',
  TupletSpanEvent: 'tuplet-span-event span-event event post-event',
  UnaCordaEvent: 'post-event event pedal-event una-corda-event',
  UnfoldedRepeatedMusic: 'repeated-music unfolded-repeated-music',
  UnfoldedSpeccedMusic: 'unfolded-specification music-wrapper-music',
  UnrelativableMusic: 'music-wrapper-music unrelativable-music',
  VoiceSeparator: 'separator',
  VoltaRepeatEndEvent: 'volta-repeat-end-event event',
  VoltaRepeatStartEvent: 'volta-repeat-start-event event',
  VoltaRepeatedMusic: 'volta-repeated-music folded-repeated-music repeated-music',
  VoltaSpanEvent: 'volta-span-event span-event event post-event',
  VoltaSpeccedMusic: 'volta-specification music-wrapper-music',
} as const;

/** Each kind of music expression with its types, as the Internals Reference lists them. */
export const MUSIC_TYPES: Record<string, string> = { ...SHARED };

/** How input writes the events that notations declare; a spanner has a start and an end. */
export const DECLARED_SIGNS: Record<string, string> = {};

type Tables = typeof SHARED | Declared<'music'>;

export type MusicName = NamesIn<Tables>;

type Words<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text;
type TypesIn<Table> = Table extends unknown ? Words<Table[keyof Table]> : never;

export type MusicTypeName = Extract<TypesIn<Tables>, string>;

export function isMusicName(name: string): name is MusicName {
  return Object.hasOwn(MUSIC_TYPES, name);
}
