\version "2.24.0"
\header { texidoc = "\\skip leaves a note without a syllable." }
\relative { g'4 a b c } \addlyrics { all four notes sung } \addlyrics { \skip 4 \skip 4 two more }
