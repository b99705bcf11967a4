\version "2.24.0"
\header { texidoc = "A phrasing slur goes outside the slurs within it." }
{ c''8\(( d'') e''( f'') g''( f'') e''4\) }
