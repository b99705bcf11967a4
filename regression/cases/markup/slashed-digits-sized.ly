\version "2.24.0"
\header { texidoc = "The stroke through a digit grows with the font size, and keeps its slope." }
digits = \markup {
  \slashed-digit #2 \slashed-digit #3 \slashed-digit #5 \slashed-digit #6 \slashed-digit #12
  \backslashed-digit #2 \backslashed-digit #6 \backslashed-digit #9
}
\markup \fontsize #5 \digits
\markup \fontsize #-2 \digits
