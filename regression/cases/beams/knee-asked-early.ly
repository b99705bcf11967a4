\version "2.24.0"
\header {
  texidoc = "If Scheme asks for a beam's direction before the staves are spaced, the notes,
dynamics and lyrics between the staves decide whether it is a knee. In each score the first beam
is one, and the second, which needs a wider gap, is not."
}
leap = #(define-music-function (gap) (number?) #{
  \override Beam.auto-knee-gap = #gap b'8[ \change Staff = down b'] \change Staff = up
#})
piece = #(define-music-function (narrow wide high between low)
           (number? number? ly:music? ly:music? ly:music?) #{
  \new PianoStaff <<
    \new Staff = up {
      \override Beam.before-line-breaking = #(lambda (beam) (ly:grob-property beam 'direction))
      \leap #narrow \leap #wide #high
    }
    #between
    \new Staff = down { s2 #low }
  >>
#})
words = \new Lyrics \lyricmode { Ag4 }
\piece 7.5 8 c''4 {} c'4
\piece 15 17.5 { \stemDown c4 } {} { \stemUp c'''4 }
\piece 11 11.5 c1*1/4 {} c'''1*1/4
\piece 17.5 22 { \stemDown c4\p } {} { \stemUp c'''4 }
\piece 14.5 15.5 c4 \words c'''4
