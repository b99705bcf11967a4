\version "2.24.0"
\header {
  texidoc = "Texts, dynamics, slurs and marks count in the estimated height of the lines on which
    they stand. The demerits of each count of systems are logged."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { #(set-paper-size "a7") ragged-last-bottom = ##f }
{
  \mark \default c''2(^\markup \column { a b } a''') | g2\< g'_"low" | g'1\! |
  \key e \major \mark \default e''2\fermata e'\ff | \clef bass c2\startTextSpan e' |
  c1 | c,1\stopTextSpan | \ottava -1 c,,2 e,, \ottava 0 |
  \override TextScript.outside-staff-padding = 2 c1^"far" | \tuplet 3/2 { c2 e g' } |
  c1 \textEndMark "end"
}
