\version "2.24.0"
\header { texidoc = "A wide gap within a word gets several hyphens." }
\paper { ragged-right = ##f }
\relative { g'1( a b) c } \addlyrics { wan -- der }
