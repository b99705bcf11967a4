\version "2.24.0"
\header {
  texidoc = "A bracket that has ended is left alone when the pedal is later used in the style of
    text."
}
{
  \set Staff.pedalSustainStyle = #'bracket
  c''2\sustainOn d''\sustainOff
  \set Staff.pedalSustainStyle = #'text
  e''2\sustainOn f''\sustainOff
}
