\version "2.24.0"
\header { texidoc = "A crescendo or diminuendo takes the words that are set for it, until hairpins are asked for again." }
{ \crescTextCresc c'2\cr d' e'\endcr \dimTextDecr f'\decr g' a'\enddecr \dimTextDim a'\> g' f'\!
  \crescHairpin \dimHairpin e'\< d' c'\! }
