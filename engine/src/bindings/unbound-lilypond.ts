export interface Unbound {
  /** What a user is told. */
  readonly reason: string;
  /** Parted by white space. An ellipsis stands for any characters. */
  readonly names: string;
}

export const LILYPOND_NAMES: readonly Unbound[] = [
  {
    reason: "It drives LilyPond's back ends or Ghostscript; Burin writes its files itself",
    names: `ly:cairo-… ly:outputter-… ly:make-paper-outputter ly:all-output-backend-commands
      ly:all-stencil-commands ly:all-stencil-expressions ly:register-stencil-expression
      ly:format-output ly:gs-cli ly:paper-book-performances ly:paper-book-systems
      ly:performance-write ly:png->eps-dump completize-formats define-fonts
      generate-crop-stencil generate-preview-stencil gs-cmd-args gs-safe-run output-scopes
      postprocess-output postscript->pdf postscript->png postscript->ps reset-stencil-colors
      write-performances-midis`,
  },
  {
    reason:
      'It reads the tables of font files, or asks Pango or Fontconfig, which Burin does not use; ly:font-get-glyph and ly:otf-glyph-list reach the glyphs',
    names: `brace-encoding-table glyph-encoding-table ly:extract-subfont-from-collection
      ly:font-config-get-font-file ly:font-glyph-name-to-charcode
      ly:font-glyph-name-to-index ly:font-index-to-charcode ly:font-sub-fonts
      ly:get-cff-offset ly:get-font-format ly:has-glyph-names?
      ly:make-pango-description-string ly:otf->cff ly:otf-font-table-data
      ly:pango-font-physical-fonts ly:paper-fonts ly:reset-all-fonts ly:ttf->pfa
      ly:ttf-ps-name ly:type1->pfa pango-pf-file-name pango-pf-font-name pango-pf-fontindex`,
  },
  {
    reason:
      'It starts programs, or makes files and links outside the output; -dwrite-files lets a score write text files',
    names: `close-port-rename copy-binary-file create-file-exclusive ly:spawn ly:stderr-redirect
      ly:system make-tmpfile search-executable symlink-if-not-exist
      symlink-or-copy-if-not-exist`,
  },
  {
    reason:
      "It belongs to the start, the command line or the sessions of LilyPond's own program; ly:get-option gives the options",
    names: `call-after-session current-outfile-name lilypond-all lilypond-main
      ly:command-line-code ly:command-line-options ly:effective-prefix ly:option-usage
      ly:output-file-name-for-input-file-name ly:parse-init ly:source-files ly:usage
      output-empty-score-list session-replay session-save session-start-record
      setDefaultDurationToQuarter suggest-convert-ly-message version-not-seen-message`,
  },
  {
    reason: 'It would make the pages differ from run to run; set *random-state* to seed random',
    names: `ly:randomize-rand-seed randomize-rand-seed`,
  },
  {
    reason: "It debugs LilyPond's C++ code and memory",
    names: `debug-gc-object-lifetimes-test-object debugf grob::show-skylines-if-debug-skylines-set
      ly:parsed-undead-list! ly:set-grob-creation-callback ly:set-grob-modification-callback
      ly:set-property-cache-callback ly:smob-protects ly:time-tracer-…`,
  },
  {
    reason: "It serves to generate LilyPond's manuals, whose texts Burin does not hold",
    names: `all-internal-grob-properties all-internal-translation-properties
      documented-paper-alist ly:get-all-function-documentation
      markup-function-as-string-method markup-function-category markup-function-properties`,
  },
  {
    reason:
      "Burin's iterators are not open to Scheme; a music function can build the music from the built-in types",
    names: `ly:…-iterator::constructor ly:music-iterator::constructor
      ly:partial-iterator::finalization ly:calculated-sequential-music::length
      ly:calculated-sequential-music::start ly:context-matched-pop-property
      ly:tuplet-description?`,
  },
  {
    reason:
      'Burin combines and quotes parts as it plays them, so there is no list of splits or events to work on; use \\partCombine, \\addQuote and \\cueDuring',
    names: `cue-substitute quote-substitute default-part-combine-context-change-state-machine-one
      default-part-combine-context-change-state-machine-two
      default-part-combine-mark-state-machine make-directed-part-combine-music
      make-part-combine-context-changes make-part-combine-marks`,
  },
  {
    reason:
      "It is a step of LilyPond's layout, which Burin takes by other means and without being asked",
    names: `ly:axis-group-interface::adjacent-pure-heights
      ly:axis-group-interface::calc-pure-relevant-grobs
      ly:axis-group-interface::calc-pure-y-common ly:axis-group-interface::calc-x-common
      ly:axis-group-interface::calc-y-common ly:beam::pure-rest-collision-callback
      ly:beam::rest-collision-callback ly:breathing-sign::set-breath-properties
      ly:hara-kiri-group-spanner::force-hara-kiri-in-y-parent-callback
      ly:melody-spanner::calc-neutral-stem-direction
      ly:mensural-ligature::brew-ligature-primitive ly:paper-system-minimum-distance
      ly:pure-from-neighbor-interface::calc-pure-relevant-grobs
      ly:rest-collision::force-shift-callback-rest ly:slur::outside-slur-callback
      ly:slur::outside-slur-cross-staff ly:slur::pure-outside-slur-callback
      ly:system::calc-pure-relevant-grobs ly:system::footnotes-after-line-breaking
      ly:system::footnotes-before-line-breaking ly:system::vertical-skyline-elements
      ly:tie-column::before-line-breaking ly:vaticana-ligature::brew-ligature-primitive
      stem-stub::extra-spacing-height stem-stub::pure-height stem-stub::width`,
  },
  {
    reason:
      "It is one step in drawing a built-in grob, which Burin draws in other steps; wrap the grob's stencil with grob-transformer",
    names: `annotate-spacing-spec annotate-y-interval arrow-stencil
      bar-line::widen-bar-extent-on-span bend::calc-bend-x-begin bend::calc-bend-x-end
      bend::text-string control-point::calc-offset duration-line::calc
      duration-line::calc-thickness grid-chord-name::calc-offset-on-axis hook-stencil
      key-signature-interface::alteration-position parenthesize-elements`,
  },
  {
    reason:
      'It is an inner part of another procedure, which is bound: define-markup-command, determine-frets, #{ #}, set-paper-size or \\table-of-contents',
    names: `define-markup-command-internal determine-string-fret-finger format-toc-toplevel
      markup-lambda-listify markup-lambda-worker read-lily-expression
      set-paper-dimension-variables`,
  },
  {
    reason: 'Burin keeps that state in a form that Scheme cannot read or set',
    names: `chordmodifiers instrument-definitions ly:prob-immutable-properties ly:score-error?
      ly:set-color-names previous-pitchnames`,
  },
  {
    reason: 'No manual says what it takes or gives',
    names: `binary-search breathe::midi-length conditional-trill-markup-markup
      make-conditional-trill-markup-markup pretty-printable? toe-heel-subst-stencil`,
  },
  {
    reason: 'It ends in an error in LilyPond 2.24.1 too',
    names: `object-type object-type-name paper-system-layout rhythmic-location->string`,
  },
];
