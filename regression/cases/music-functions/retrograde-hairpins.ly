\version "2.24.0"
\header {
  texidoc = "Played backward, each crescendo becomes a decrescendo and each decrescendo a
    crescendo."
}
\retrograde { c'4\< d' e' f'\! g'\> f' e' d'\! c'\> d' e'\! f' }
