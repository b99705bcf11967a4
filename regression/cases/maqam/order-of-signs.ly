\version "2.24.0"
\header {
  texidoc = "In a key signature flats come first from B, and sharps from F; each sori follows the
    sharps."
}
\include "persian.ly"
{
  \key c #`((0 . ,SORI) (3 . ,SHARP) (4 . ,SORI) (6 . ,KORON) (2 . ,FLAT)) co''1
}
