\version "2.24.0"
\header { texidoc = "Two spellings of one step are a chord, not a unison." }
\partCombine { gis'2 a' } { g'2 a' }
