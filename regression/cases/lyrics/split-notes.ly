\version "2.26.0"
\header { texidoc = "A syllable starts with a note that is split at the bar line; the others are centred." }
\new Voice \with { \remove Note_heads_engraver \consists Completion_heads_engraver } {
  g'2 a'1 b'2
} \addlyrics { Lord through night }
