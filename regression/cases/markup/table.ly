\version "2.24.0"
\header { texidoc = "Each column of a table has its own alignment; a short last row is allowed." }
\markuplist \override #'(padding . 2) \table #'(-1 0 1) {
  Prelude C 35 Fugue "C sharp" 115 Air G
}
