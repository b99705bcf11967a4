\version "2.24.0"
\header { texidoc = "`\\tupletSpan` divides a long tuplet, until it is set back to the default." }
{ \tupletSpan 4 \tuplet 3/2 { c'8 d' e' f' g' a' } \tupletSpan \default
  \tuplet 3/2 { c'8 d' e' f' g' a' } }
