\version "2.24.0"
\header {
  texidoc = "A chord name takes the kind that needs the fewest changes, and keeps its third and
    seventh where it can."
}
% also write: musicxml
<<
  \chords {
    c4:aug c:aug7 c:dim7 c:m7.5- | c:7.5- c:maj7.5+ c:7sus4 c:m7+ | c:6.9 c:7^5 c:11 c:13 |
    c:m6.7 c:sus2 c:3.5.8.10 c:9^7 | c:7.9+ c:m5+ c:dim c:7^3 | c:3.5.12 c:13.11+ c:m13 c:1.5 |
  }
  \new Staff \repeat unfold 6 { c''1 }
>>
