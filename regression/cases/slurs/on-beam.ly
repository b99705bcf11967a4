\version "2.24.0"
\header { texidoc = "A slur on the side of a beam runs from stem tip to stem tip." }
{ \slurUp e'8( f' g' a') g'( e') f'4 }
