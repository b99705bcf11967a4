\version "2.24.0"
\header {
  texidoc = "An ambitus on a lower staff takes the lowest and highest notes, but no cue and none
    that is to be ignored; a voice of rests has none."
}
\layout { \context { \Voice \consists Ambitus_engraver } }
<<
  \new Staff { r1 }
  \new Staff { \cueClef bass c4 \cueClefUnset a'' \tweak ignore-ambitus ##t c'''' e' }
  \new Staff \with { \magnifyStaff #5/7 } { \clef bass c4 d a g }
>>
