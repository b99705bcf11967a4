\version "2.24.0"
\header {
  texidoc = "In the voice style too, a change of clef makes an altered note state its sign again."
}
\new Staff \new Voice { \accidentalStyle voice fis'4 fis' \clef alto fis' fis' }
