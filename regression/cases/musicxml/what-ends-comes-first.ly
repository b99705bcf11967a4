\version "2.24.0"
\header {
  texidoc = "At one time, what ends is written before what starts, and a closing text stays in its
    bar."
}
% also write: musicxml
<<
  \chords { c2 f g1 }
  \new Staff { c''2\< d''2\! \textEndMark "attacca" | e''1 }
>>
