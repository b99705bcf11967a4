\version "2.24.0"
\header { texidoc = "A line may break at the bar line after a tremolo between two notes." }
\repeat unfold 14 { \repeat tremolo 4 { f'16 a' } \repeat tremolo 4 { g'16 b' } }
