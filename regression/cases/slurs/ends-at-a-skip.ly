\version "2.24.0"
\header {
  texidoc = "A slur that is opened or closed on a skip reaches only to its first and last notes."
}
<< \new Staff { c''4( d'' s) s s( e'' d'') s } \new Staff { c'4 d' e' f' g' f' e' d' } >>
