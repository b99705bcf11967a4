\version "2.24.0"
\header { texidoc = "Where there are no stems at all, a slur still slants with its heads." }
\new Voice \with { \remove "Stem_engraver" } { g'2( e'') f''( b') }
