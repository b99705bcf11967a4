\version "2.24.0"
\header {
  texidoc = "Figures, tuplets, breaths, hairpins and ties meet in a few bars of random music."
}
<<
\new Staff \with { instrumentName = "Violin I" } { \clef bass
  \key e \major \time 2/4 e16^! fis16\f\>[ \breathe dis16 dis16-+\! e8.. dis32~-.->\<] |
  dis4_\espressivo cis8-\espressivo \breathe dis8~^^\ff |
  \tuplet 5/4 { dis16-!\> cis16 b,16~[ b,16~ b,16 } \breathe \tuplet 3/2 { a,8^>\mf b,8~] b,8~^.-> } |
  b,16~ \breathe b,8.->\p\< \tuplet 3/2 { cis4 b,8\! } |
}
\figures { <6 4>4*2 <6\\>4*2 <_>4*2 <4 2+>4*2 }
>>
% also write: musicxml
