\version "2.24.0"
\header { texidoc = "Dots stand just after their heads, wherever their column was first put." }
{ \override Staff.DotColumn.X-offset = 2 g'4. <a' b'>4. r4 }
