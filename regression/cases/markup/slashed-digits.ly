\version "2.24.0"
\header { texidoc = "Figures are struck through in both directions." }
\markup { \slashed-digit #2 \backslashed-digit #6 \slashed-digit #11 }
