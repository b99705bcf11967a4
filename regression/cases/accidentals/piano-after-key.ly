\version "2.24.0"
\header {
  texidoc = "In the piano style, a new key makes both staves forget the accidentals of the bar."
}
\new PianoStaff \with { \accidentalStyle piano } << \new Staff { cis''4 fis'' \key f \major c''
  f'' } \new Staff { \clef bass gis4 b \key f \major g c } >>
