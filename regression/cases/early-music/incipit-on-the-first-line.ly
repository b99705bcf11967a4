\version "2.24.0"
\header {
  texidoc = "An incipit fills its width and keeps the padding of a name from the staff; only the
    first line has it."
}
\layout { indent = 45\mm incipit-width = 28\mm ragged-right = ##t ragged-last = ##t }
\new Staff \with { instrumentName = "Cantus" \override InstrumentName.padding = #1.5 } {
  \incipit \new MensuralVoice { \clef "mensural-c1" g'1 }
  g'1 \break a'1
}
