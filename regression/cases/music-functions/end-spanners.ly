\version "2.24.0"
\header { texidoc = "A hairpin ends with its own note." }
{ \endSpanners a'2\< a'2 }
