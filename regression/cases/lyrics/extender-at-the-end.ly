\version "2.24.0"
\header {
  texidoc = "The extender of the last syllable runs to the end of its melisma, and no further."
}
<< \new Voice = "tune" { c''4 d''( e'' f'') g''2 r } \new Lyrics \lyricsto "tune" { A -- men __ } >>
% also write: musicxml
