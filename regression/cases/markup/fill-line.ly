\version "2.24.0"
\header {
  texidoc = "The outer markups are flush and the inner ones evenly centred; a single one is
    centred."
}
\markup \column { \fill-line { Flute } \fill-line { Op. "a long middle part" No. } \fill-line { ""
  right } }
