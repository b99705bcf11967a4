\version "2.24.0"
\header {
  texidoc = "Swells that follow each other each come back to where they began, with level stretches
    between their hairpins."
}
\score {
  {
    c'4\mp\< d' e'\! f' g'\> a' b'\! c'' d''\> e'' f''\< g'' a''\> g'' f''\! e''
    d''\f c''\> b' a'\! g'\> f' e'\< d' c'\! d' e'\p f'
  }
  \midi { }
}
