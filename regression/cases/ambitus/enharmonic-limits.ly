\version "2.24.0"
\header {
  texidoc = "A range goes by sound, so B sharp lies above C flat. Of two spellings the first
    counts."
}
\new Staff \with { \consists Ambitus_engraver } { bis'2 ces'' eis' fes' }
\new Staff \with { \consists Ambitus_engraver } { cis''2 des'' ges' fis' }
