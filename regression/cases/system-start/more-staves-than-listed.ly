\version "2.24.0"
\header {
  texidoc = "Staves beyond those that the hierarchy lists are spanned only by the outermost
    delimiter. A Y-offset moves a delimiter."
}
\new StaffGroup \with {
  systemStartDelimiterHierarchy = #'(SystemStartBracket (SystemStartSquare a b))
  \override SystemStartSquare.Y-offset = #-1.5
} << \new Staff { c''1 } \new Staff { g'1 } \new Staff { e'1 } >>
