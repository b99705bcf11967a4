\version "2.24.0"
\header {
  texidoc = "On a staff of wide spaces, a beam weighs accidentals against the length of its stems
as on any other."
}
\new Staff \with { \magnifyStaff #7/4 } {
  \stemUp
  e'16[ bes'! e' e'] d'[ ges'! c' d'] f'[ cis''! f' a'] c'[ aes'! c' d'] |
  g'[ des''! f' e'] c'[ d' fis'! g'] e'[ ees''! d' c'] b[ gis'! c' e'] |
  \override Beam.details.collision-penalty = 8
  c'8[ aes'!] d'[ bes'!] e'[ ces''!] f'[ des''!] | c'[ fis'!] d'[ ais'!] e'[ cis''!] f'[ eis''!] |
}
