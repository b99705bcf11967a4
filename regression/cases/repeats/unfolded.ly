\version "2.24.0"
\header { texidoc = "An unfolded repeat writes out each pass with its ending." }
{ \repeat unfold 3 { c'4 e' } \alternative { { g'2 } { c''2 } } }
