\version "2.24.0"
\header { texidoc = "A staff that holds only a cue or a quote ends with it." }
\addQuote "flute" { c''1 \once \override NoteHead.color = #red d''2 e'' f''1 g''2 a'' b''1 }
\new Staff {
  g'1
  << a'1 \new Staff \new Voice \quoteDuring "flute" s1 >>
  b'1
  << c''1 \new Staff \new Voice \cueDuring "flute" #UP R1 >>
  d''1
}
