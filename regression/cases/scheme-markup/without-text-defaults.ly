\version "2.24.0"
\header {
  texidoc = "Markup can be set with no inherited spacing, which LilyPond refuses. Lines and metres
    then have no word space; paragraphs, leaders, elisions, rests and columns have the usual ones."
}
#(define-markup-command (bare layout props inner) (markup?)
   (interpret-markup layout '(((font-encoding . latin1) (line-width . 30))) inner))
\markup \bare \line { no space }
\markup \bare \compound-meter #'((2 3 8) (1 4))
\markup \bare \column { a column }
\markup \bare \wordwrap { A paragraph that has more words than one line can hold. }
\markup \bare \column \column-lines { lines apart }
\markup \bare \fill-with-pattern #0.5 #LEFT . left right
\markup \bare \justify-line { "a long first part" and "a long second one" }
\markup \bare \tied-lyric "che~in"
\markup \bare \override #'(multi-measure-rest . #t) \rest { 1*7 }
\markup \bare \fontsize #2 \column { \line { two sizes } up }
\markup \bare \abs-fontsize #14 \column { \line { a set } size }
\markup \bare \push-to-tag #'word un \tag #'word spaced
\markup \bare \score {
  \new RhythmicStaff \with { \remove Time_signature_engraver \omit BarLine } { 1 \break 1 }
  \layout { indent = 0 line-width = 20 \context { \Score \omit BarNumber } }
}
