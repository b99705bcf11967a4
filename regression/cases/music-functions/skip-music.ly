\version "2.24.0"
\header {
  texidoc = "Skipping music takes its time but prints none of it: the first bar is empty."
}
intro = { c'4 d' e' f' }
\new Staff { \skip \intro g'1 }
