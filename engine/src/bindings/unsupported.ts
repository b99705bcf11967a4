import { type Compilation, once } from '../base/index.ts';
import { UNSUPPORTED_NAMES } from '../scheme/index.ts';

/** Families of LilyPond's own names: its iterators, and the interfaces of its back ends. */
const FAMILIES =
  /^ly:.*::(constructor|finalization)$|^ly:(cairo|otf|outputter|pango|paper-book|ttf|type1)\b/;

/** What LilyPond and Guile bind and Burin does not: their back ends, files and inner workings. */
const NAMES = `
accidental-interface::height add-music-fonts add-stroke-straight adjust-slash-stencil
all-internal-grob-properties all-internal-translation-properties all-music-font-encodings
all-text-font-encodings annotate-spacing-spec annotate-y-interval arrow-stencil balloon::height
bar-line::calc-glyph-name-for-direction bar-line::draw-filled-box bar-line::widen-bar-extent-on-span
bend::arrow-head-stencil bend::calc-bend-x-begin bend::calc-bend-x-end bend::text-string
binary-search book-first-page brace-encoding-table breathe::midi-length cached-file-contents
call-after-session chdir close-port-rename completize-formats conditional-trill-markup-markup
construct-chord-elements context-defs-from-music context-mod-music-handler
control-point::calc-offset copy-binary-file copy-repeat-chord create-file-exclusive cue-substitute
current-outfile-name debug-gc-object-lifetimes-test-object debugf def-grace-function
default-chord-modifier-list default-measure-division-chord-placement-alist
default-measure-division-lines-alist default-part-combine-context-change-state-machine-one
default-part-combine-context-change-state-machine-two default-part-combine-mark-state-machine
default-slur-details define-fonts define-markup-command-internal determine-string-fret-finger
documented-paper-alist duration-line::calc duration-line::calc-thickness dynamic-default-volume
eval-carefully event-class-cons feta-design-size-mapping find-named-props font-name-style
format-toc-toplevel fret-parse-terse-definition-string generate-crop-stencil
generate-preview-stencil get-chord-shape get-woodwind-key-list glyph-encoding-table
grid-chord-name::calc-offset-on-axis grob::show-skylines-if-debug-skylines-set gs-cmd-args
gs-safe-run guile-predicates hook-stencil horizontal-slash-interval instrument-definitions
instrument-names-alist key-signature-interface::alteration-position
layout-set-absolute-staff-size-in-module lilypond-all lilypond-exported-predicates lilypond-main
lilypond-scheme-predicates ly:all-output-backend-commands ly:all-stencil-commands
ly:all-stencil-expressions ly:axis-group-interface::adjacent-pure-heights
ly:axis-group-interface::calc-pure-relevant-grobs
ly:axis-group-interface::calc-pure-staff-staff-spacing ly:axis-group-interface::calc-pure-y-common
ly:axis-group-interface::calc-x-common ly:axis-group-interface::calc-y-common
ly:balloon-interface::pure-height ly:beam::pure-rest-collision-callback
ly:beam::rest-collision-callback ly:breathing-sign::set-breath-properties
ly:calculated-sequential-music::length ly:calculated-sequential-music::start ly:command-line-code
ly:command-line-options ly:connect-dispatchers ly:context-matched-pop-property
ly:disconnect-dispatchers ly:effective-prefix ly:extract-subfont-from-collection
ly:font-config-get-font-file ly:font-design-size ly:font-file-name ly:font-glyph-name-to-charcode
ly:font-glyph-name-to-index ly:font-index-to-charcode ly:font-name ly:font-sub-fonts
ly:format-output ly:get-all-function-documentation ly:get-cff-offset ly:get-font-format
ly:get-spacing-spec ly:grace-music::start-callback ly:grob-pq<? ly:gs-cli
ly:hara-kiri-group-spanner::force-hara-kiri-in-y-parent-callback ly:has-glyph-names? ly:iterator?
ly:lily-lexer? ly:list->offsets ly:listened-event-types ly:lyric-combine-music::length-callback
ly:make-dispatcher ly:make-page-permission-marker ly:make-pango-description-string
ly:make-paper-outputter ly:melody-spanner::calc-neutral-stem-direction
ly:mensural-ligature::brew-ligature-primitive ly:music-sequence::event-chord-length-callback
ly:music-sequence::event-chord-relative-callback ly:music-sequence::simultaneous-relative-callback
ly:note-extra-source-file ly:number-pair->string ly:option-usage ly:paper-fonts
ly:paper-system-minimum-distance ly:parse-init ly:parsed-undead-list! ly:performance-write
ly:prob-immutable-properties ly:pure-from-neighbor-interface::calc-pure-relevant-grobs
ly:randomize-rand-seed ly:register-stencil-expression ly:relative-octave-check::relative-callback
ly:relative-octave-music::no-relative-callback ly:relative-octave-music::relative-callback
ly:reset-all-fonts ly:rest-collision::force-shift-callback-rest ly:score-error? ly:set-color-names
ly:set-grob-creation-callback ly:set-grob-modification-callback ly:set-property-cache-callback
ly:slur::outside-slur-callback ly:slur::outside-slur-cross-staff ly:slur::pure-outside-slur-callback
ly:smob-protects ly:source-files ly:spawn ly:stderr-redirect ly:stem-tremolo::pure-height
ly:stem::pure-calc-stem-end-position ly:system ly:system-font-load
ly:system::calc-pure-relevant-grobs ly:system::footnotes-after-line-breaking
ly:system::footnotes-before-line-breaking ly:system::vertical-skyline-elements
ly:text-interface::interpret-string ly:tie-column::before-line-breaking ly:translator-group?
ly:usage ly:vaticana-ligature::brew-ligature-primitive make-autochange-music
make-c-time-signature-markup make-conditional-trill-markup-markup make-directed-part-combine-music
make-glyph-time-signature-markup make-lyric-repeat-count-formatter make-part-combine-context-changes
make-part-combine-marks make-setting make-tmpfile
markup-default-to-string-method markup-function-as-string-method markup-function-category
markup-function-properties markup-lambda-listify markup-lambda-worker
median-measure-division-chord-placement-alist median-measure-division-lines-alist
modified-font-metric-font-scaling move-chord-note musicQuotes object-type object-type-name
output-def-music-handler output-empty-score-list output-module? output-scopes pango-pf-file-name
pango-pf-font-name pango-pf-fontindex paper-system-layout paper-variable parenthesize-elements
pitch-invert postprocess-output postscript->pdf postscript->png postscript->ps pretty-printable?
previous-pitchnames primitive-fork pure-chain-offset-callback
pure-from-neighbor-interface::height-if-pure quote-substitute r5rs-primary-predicates
r5rs-secondary-predicates randomize-rand-seed read-lily-expression reset-stencil-colors
revert-fontSize rhythmic-location->file-string rhythmic-location->string rmdir scale-beam-thickness
scale-fontSize scale-layout search-executable session-replay session-save session-start-record
set-paper-dimension-variables shift-semitone->pitch stem-stub::extra-spacing-height
stem-stub::pure-height stem-stub::width string-encode-integer suggest-convert-ly-message
symlink-if-not-exist symlink-or-copy-if-not-exist system system*
tab-note-head::print-custom-fret-label tmpnam uniqued-alist version-not-seen-message
volta-bracket-interface::pure-height volta-bracket::calc-hook-visibility woodwind-instrument-list
write-performances-midis ly:base64-encode
ly:output-file-name-for-input-file-name ly:png->eps-dump ly:time-tracer-include-and-remove-file
ly:time-tracer-restart ly:time-tracer-set-file ly:time-tracer-stop toe-heel-subst-stencil
ly:tuplet-description?
`;

export const unboundNames: () => ReadonlySet<string> = once(
  () => new Set(NAMES.trim().split(/\s+/)),
);

/** Guile's access to what a score has no business with. docs/scheme.md gives the reasons. */
const OUTSIDE = new RegExp(
  [
    'sock|addrinfo|^inet-|^(bind|connect|listen|accept|send|sendto|recv!|recvfrom!|select)$',
    '^(get|set|end)(pw|gr|host|net|proto|serv|[eu]?[ug]id|pid|ppid|pgrp|pgid|sid|login|priority)',
    '^(passwd|group|hostent|netent|protoent|servent|utsname|tms|status|stat):',
    '^(exec\\w+|kill|pipe|waitpid|sigaction|alarm|pause|u?sleep|uname|environ|(put|set|unset)env)$',
    '^(chmod|chown|chroot|link|symlink|readlink|copy-file|utime|umask|tmpfile|mkstemp!|seek|nftw)$',
    'fdes|thread|mutex|condition-variable|async|^dynamic-(call|func|link)|^load-(compiled|extension)',
    '^(frame|stack|struct|gc)-|^make-(struct|vtable|stack|guardian|soft-port)|backtrace$',
    '[fsu](8|16|32|64)vector|bitvector|typed-array|shared-array',
  ].join('|'),
);

/** Lets Scheme tell a name that is not supported from one that is misspelt. */
export function provideUnsupportedNames(cx: Compilation): void {
  cx.provide(
    UNSUPPORTED_NAMES,
    (name) => FAMILIES.test(name) || OUTSIDE.test(name) || unboundNames().has(name),
  );
}
