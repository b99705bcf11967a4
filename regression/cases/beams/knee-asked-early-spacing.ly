\version "2.24.0"
\header {
  texidoc = "A beam whose direction is asked for before the staves are spaced reckons with their
`staff-staff-spacing', also across lyrics. In each score only the first beam is a knee."
}
leap = #(define-music-function (gap) (number?) #{
  \override Beam.auto-knee-gap = #gap b'8[ \change Staff = down b'] \change Staff = up
#})
piece = #(define-music-function (narrow wide spacing between) (number? number? list? ly:music?) #{
  <<
    \new Staff = up \with { \override VerticalAxisGroup.staff-staff-spacing = #spacing } {
      \override Beam.before-line-breaking = #(lambda (beam) (ly:grob-property beam 'direction))
      \leap #narrow \leap #wide c1*1/4
    }
    #between
    \new Staff = down { s2 c'''1*1/4 }
  >>
#})
\piece 10 10.6 #'((basic-distance . 2)) {}
\piece 18.5 19 #'((basic-distance . 20) (minimum-distance . 20)) \new Lyrics \lyricmode { Ag4 }
