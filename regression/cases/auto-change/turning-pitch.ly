\version "2.24.0"
\header { texidoc = "The turning pitch and both clefs can be chosen." }
\new PianoStaff \autoChange g' \with { \clef treble } \with { \clef alto } \relative {
  d'4 f g a | c a g f
}
