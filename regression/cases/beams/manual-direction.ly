\version "2.24.0"
\header { texidoc = "A direction before the bracket turns all the stems." }
{ e''8^[ f''] e'_[ f'] r2 }
