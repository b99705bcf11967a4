\version "2.24.0"
\header { texidoc = "On tablature a level beam may lie on a string, and one of grace notes keeps well off the top string." }
\new TabStaff \with { \tabFullNotation } { a''8 e'' \grace { f'16 g' } a'4 r2 }
