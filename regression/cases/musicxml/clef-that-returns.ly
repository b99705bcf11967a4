\version "2.24.0"
\header {
  texidoc = "A clef that returns is written again; of two clefs at one time only the later counts."
}
% also write: musicxml
{ c'2 \clef bass c \clef treble c' \clef alto c' \clef bass \grace c8 \clef tenor c'1 }
