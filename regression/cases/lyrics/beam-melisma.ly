\version "2.24.0"
\header { texidoc = "With automatic beams off, a manual beam holds a syllable." }
\relative { \autoBeamOff g'8 a b[ c] d[ c b] a } \addlyrics { in the mead -- ow grass }
