// The names of GNU LilyPond 2.24.1's properties, as the running program lists them.

function names(text: string): string[] {
  return text.trim().split(/\s+/u);
}

/** `all-user-grob-properties` and `all-internal-grob-properties`. */
export const GROB_PROPERTIES = names(`
X-align-on-main-noteheads X-attachment X-common X-extent X-offset X-positions Y-attachment Y-common
Y-extent Y-offset accidental-grob accidental-grobs add-cauda add-join add-stem add-stem-support
adjacent-pure-heights adjacent-spanners after-line-breaking align-dir all-elements
allow-loose-spacing allow-span-bar alteration alteration-alist alteration-glyph-name-alist
annotation annotation-balloon annotation-line arpeggio-direction arrow-length arrow-width ascendens
auctum auto-knee-gap automatically-numbered average-spacing-wishes avoid-note-head avoid-scripts
avoid-slur axes axis-group-parent-X axis-group-parent-Y bar-extent bars base-shortest-duration
baseline-skip beam beam-segments beam-thickness beam-width beamed-stem-shorten beaming
beamlet-default-length beamlet-max-length-proportion before-line-breaking begin-of-line-visible
bend-me between-cols bezier bound-alignment-interfaces bound-details bound-padding
bound-prefatory-paddings bounded-by-me bracket bracket-flare bracket-text bracket-visibility
break-align-anchor break-align-anchor-alignment break-align-orders break-align-symbol
break-align-symbols break-alignment break-overshoot break-visibility breakable broken-bound-padding
c0-position cause cavum chord-dots-limit chord-names circled-tip clef-alignments clip-edges
collapse-height collision-interfaces collision-voice-only color columns common-shortest-duration
concaveness concurrent-hairpins conditional-elements connect-to-neighbor context-info control-points
count-from covered-grobs cross-staff damping dash-definition dash-fraction dash-period dashed-edge
default-direction default-staff-staff-spacing delta-position deminutum descendens details
digit-names direction direction-source display-cautionary dot dot-count dot-negative-kern
dot-placement-list dot-stencil dots double-stem-separation duration-log eccentricity edge-height
edge-text elements encompass-objects endpoint-alignments expand-limit extra-dy extra-offset
extra-spacing-height extra-spacing-width extroversion fa-merge-direction fa-styles figures filled
flag flag-count flag-style flat-positions flexa-height flexa-interval flexa-width font font-encoding
font-family font-features font-name font-series font-shape font-size footnote footnote-music
footnote-stencil footnote-text footnotes-after-line-breaking footnotes-before-line-breaking
force-hshift forced forced-spacing fraction french-beaming french-beaming-stem-adjustment
fret-diagram-details full-length-padding full-length-to-extent full-measure-extra-space
full-size-change gap gap-count glissando-index glissando-skip glyph glyph-left glyph-name
glyph-right grace-spacing graphical grow-direction hair-thickness harp-pedal-details has-span-bar
head-direction head-width heads height height-limit hide-tied-accidental-after-break horizon-padding
horizontal-shift horizontal-skylines id ideal-distances ignore-ambitus ignore-collision implicit
important-column-ranks in-note-direction in-note-padding in-note-stencil inclinatum index
inspect-quants interfaces items-worth-living keep-alive-with keep-inside-line kern knee
knee-spacing-correction knee-to-beam labels layer least-squares-dy ledger-extra
ledger-line-thickness ledger-positions ledger-positions-function left-bound-info left-items
left-neighbor left-number-text left-padding length length-fraction ligature-flexa line-break-penalty
line-break-permission line-break-system-details line-count line-positions line-thickness linea
long-text main-extent make-dead-when max-beam-connect max-symbol-separation maximum-gap maybe-loose
measure-count measure-division measure-division-chord-placement-alist measure-division-lines-alist
measure-length melody-spanner merge-differently-dotted merge-differently-headed meta
minimum-X-extent minimum-Y-extent minimum-distance minimum-distances minimum-length
minimum-length-after-break minimum-length-fraction minimum-space minimum-translations-alist
neighbors neutral-direction neutral-position next no-ledgers no-stem-extend non-break-align-symbols
non-default non-musical nonstaff-nonstaff-spacing nonstaff-relatedstaff-spacing
nonstaff-unrelatedstaff-spacing normal-stems normalized-endpoints note-collision
note-collision-threshold note-columns note-head note-heads note-names number-range-separator
number-type numbering-assertion-function oriscus output-attributes outside-staff-horizontal-padding
outside-staff-padding outside-staff-placement-directive outside-staff-priority packed-spacing
padding padding-pairs page-break-penalty page-break-permission page-number page-turn-penalty
page-turn-permission parent-alignment-X parent-alignment-Y parenthesis-friends parenthesis-id
parenthesized pedal-text pes-or-flexa positioning-done positions prefer-dotted-right prefix-set
primitive protrusion pure-Y-common pure-Y-extent pure-Y-offset-in-progress pure-relevant-grobs
pure-relevant-items pure-relevant-spanners quantize-position quantized-positions quilisma
rank-on-page ratio remove-empty remove-first remove-layer replacement-alist rest rest-collision
restore-first rests rhythmic-location right-bound-info right-items right-neighbor right-number-text
right-padding rotation round-up-exceptions round-up-to-longer-rest rounded same-direction-correction
script-column script-priority script-stencil scripts segno-kern self-alignment-X self-alignment-Y
shape sharp-positions shorten shorten-pair shortest-duration-space shortest-playing-duration
shortest-starter-duration show-control-points show-horizontal-skylines show-vertical-skylines
side-axis side-relative-direction side-support-elements size skip-quanting
skyline-horizontal-padding skyline-vertical-padding slash-negative-kern slope slur slur-padding
snap-radius space-alist space-increment space-to-barline spacing spacing-increment spacing-pair
spacing-wishes span-start spanner-broken spanner-id spanner-placement springs-and-rods stacking-dir
staff-affinity staff-grouper staff-padding staff-position staff-space staff-staff-spacing
staff-symbol staffgroup-staff-spacing stem stem-attachment stem-begin-position stem-info
stem-spacing-correction stemlet-length stems stencil stencils sticky-host strict-grace-spacing
strict-note-spacing stroke-style stropha style system-Y-offset text text-alignment-X
text-alignment-Y text-direction thick-thickness thickness tie tie-configuration ties to-barline
toward-stem-shift toward-stem-shift-in-column transparent tremolo-flag tuplet-number tuplet-slur
tuplet-start tuplets uniform-stretching usable-duration-logs use-skylines used vertical-alignment
vertical-skyline-elements vertical-skylines virga visible-over-note-heads voiced-position when
whiteout whiteout-style widened-extent width woodwind-diagram-details word-space x-offset
zigzag-length zigzag-width
`);

/** `all-user-translation-properties` and `all-internal-translation-properties`. */
export const CONTEXT_PROPERTIES = names(`
aDueText accidentalGrouping additionalBassStrings additionalPitchPrefix alignAboveContext
alignBelowContext alterationGlyphs alternativeNumber alternativeNumberingStyle alternativeRestores
associatedVoice associatedVoiceContext associatedVoiceType autoAccidentals autoBeamCheck autoBeaming
autoCautionaries barCheckLastFail barCheckSynchronize barExtraVelocity barNumberFormatter
barNumberVisibility baseMoment beamExceptions beamHalfMeasure beamMelismaBusy beatExtraVelocity
beatStructure breathMarkDefinitions breathMarkType busyGrobs caesuraType caesuraTypeTransform
centerBarNumbers chordChanges chordNameExceptions chordNameFunction chordNameLowercaseMinor
chordNameSeparator chordNoteNamer chordPrefixSpacer chordRootNamer clefGlyph clefPosition
clefTransposition clefTranspositionFormatter clefTranspositionStyle codaMarkCount codaMarkFormatter
completionBusy completionFactor completionUnit connectArpeggios countPercentRepeats
createKeyOnClefChange createSpacing crescendoSpanner crescendoText cueClefGlyph cueClefPosition
cueClefTransposition cueClefTranspositionFormatter cueClefTranspositionStyle currentBarLine
currentBarNumber currentChordCause currentChordText currentCommandColumn currentMusicalColumn
currentPerformanceMarkEvent currentRehearsalMarkEvent dalSegnoTextFormatter decrescendoSpanner
decrescendoText defaultStrings doubleRepeatBarType doubleRepeatSegnoBarType doubleSlurs
drumPitchTable drumStyleTable dynamicAbsoluteVolumeFunction endAtSkip endRepeatBarType
endRepeatSegnoBarType explicitClefVisibility explicitCueClefVisibility
explicitKeySignatureVisibility extendersOverRests extraNatural figuredBassAlterationDirection
figuredBassCenterContinuations figuredBassFormatter figuredBassLargeNumberAlignment
figuredBassPlusDirection figuredBassPlusStrokedAlist finalFineTextVisibility finalizations
fineBarType fineSegnoBarType fineStartRepeatSegnoBarType fineText fingeringOrientations firstClef
followVoice fontSize forbidBreak forbidBreakBetweenBarLines forceBreak forceClef fretLabels
glissandoMap graceSettings gridInterval handleNegativeFrets harmonicAccidentals harmonicDots
hasAxisGroup hasStaffSpacing highStringOne ignoreBarChecks ignoreBarNumberChecks
ignoreFiguredBassRest ignoreMelismata implicitBassFigures includeGraceNotes
initialTimeSignatureVisibility instrumentCueName instrumentEqualizer instrumentName
instrumentTransposition internalBarNumber keepAliveInterfaces keyAlterationOrder keyAlterations
lastChord lastKeyAlterations localAlterations lyricMelismaAlignment lyricRepeatCountFormatter
magnifyStaffValue majorSevenSymbol maximumFretStretch measureBarType measureLength measurePosition
measureStartNow melismaBusy melismaBusyProperties metronomeMarkFormatter middleCClefPosition
middleCCuePosition middleCOffset middleCPosition midiBalance midiChannelMapping midiChorusLevel
midiExpression midiInstrument midiMaximumVolume midiMergeUnisons midiMinimumVolume midiPanPosition
midiReverbLevel midiSkipOffset minimumFret minimumPageTurnLength minimumRepeatLengthForPageTurn
minorChordModifier noChordSymbol noteNameFunction noteNameSeparator noteToFretFunction
nullAccidentals ottavaStartNow ottavation ottavationMarkups output partCombineForced
partCombineTextsOnNote partialBusy pedalSostenutoStrings pedalSostenutoStyle pedalSustainStrings
pedalSustainStyle pedalUnaCordaStrings pedalUnaCordaStyle predefinedDiagramTable
printAccidentalNames printKeyCancellation printNotesLanguage printOctaveNames printPartCombineTexts
proportionalNotationDuration quotedCueEventTypes quotedEventTypes rehearsalMark
rehearsalMarkFormatter repeatCommands repeatCountVisibility restCompletionBusy restNumberThreshold
restrainOpenStrings rootSystem scriptDefinitions searchForVoice sectionBarType segnoBarType
segnoMarkCount segnoMarkFormatter segnoStyle shapeNoteStyles shortInstrumentName shortVocalName
skipBars skipTypesetting slashChordSeparator slurMelismaBusy soloIIText soloText squashedPosition
staffLineLayoutFunction stanza startAtNoteColumn startAtSkip startRepeatBarType
startRepeatSegnoBarType stavesFound stemLeftBeamCount stemRightBeamCount strictBeatBeaming
stringFretFingerList stringNumberOrientations stringOneTopmost stringTunings
strokeFingerOrientations subdivideBeams suggestAccidentals supportNonIntegerFret
suspendMelodyDecisions suspendRestMerging systemStartDelimiter systemStartDelimiterHierarchy
tabStaffLineLayoutFunction tablatureFormat tempoHideNote tempoWholesPerMinute tieMelismaBusy
tieWaitForNote timeSignatureFraction timeSignatureSettings timing tonic topLevelAlignment
tupletFullLength tupletFullLengthNote tupletSpannerDuration underlyingRepeatBarType
useBassFigureExtenders vocalName voltaSpannerDuration whichBar
`);

/**
 * Those of `$defaultpaper` and of the Notation Reference, but for units, procedures and markups
 * that files only use, and the `-default` values that `set-paper-size` starts from.
 */
export const PAPER_SETTINGS = names(`
annotate-spacing auto-first-page-number binding-offset blank-after-score-page-penalty
blank-last-page-penalty blank-page-penalty blot-diameter book-title book-title-properties
bookTitleMarkup bookpart-level-page-numbering bottom-margin check-consistency dimension-variables
evenHeaderMarkup first-page-number font-defaults fonts footnote-footer-padding footnote-number-raise
footnote-numbering-function footnote-padding footnote-separator-markup horizontal-shift indent
inner-margin inner-margin-default-scaled landscape last-bottom-spacing ledger-line-thickness
left-margin left-margin-default-scaled line-thickness line-width make-footer make-header
markup-markup-spacing markup-system-spacing max-systems-per-page min-systems-per-page
oddFooterMarkup oddHeaderMarkup outer-margin outer-margin-default-scaled output-scale page-breaking
page-breaking-system-system-spacing page-count page-number-type page-post-process
page-spacing-weight paper-height paper-width papersizename print-all-headers print-first-page-number
print-page-number pt ragged-bottom ragged-last ragged-last-bottom ragged-right
reset-footnotes-on-new-page right-margin right-margin-default-scaled score-markup-spacing
score-system-spacing score-title score-title-properties scoreTitleMarkup short-indent staff-height
staff-space system-count system-separator-markup system-system-spacing systems-per-page tagline
text-font-defaults text-font-size tocFormatMarkup tocIndentMarkup tocTitleMarkup top-margin
top-markup-spacing top-system-spacing two-sided
`);
