\version "2.24.0"
\header {
  texidoc = "The estimated height of a system holds the distances that are fixed for it, and the
    minimum between two staves with lyrics between them. The demerits are logged."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { #(set-paper-size "a5") ragged-last-bottom = ##f }
<<
  \new Staff \with {
    \override VerticalAxisGroup.default-staff-staff-spacing.minimum-distance = 14
  } {
    g'1 \break
    \overrideProperty Score.NonMusicalPaperColumn.line-break-system-details
      #'((alignment-distances . (12 19)))
    a'1
  }
  \new Lyrics \lyricmode { la1 la }
  \new Staff { c'1 d' }
  \new Staff { e'1 f' }
>>
