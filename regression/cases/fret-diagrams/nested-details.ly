\version "2.24.0"
\header { texidoc = "Nested overrides of the details add up: white dots with fingers in them." }
{
  \override TextScript.fret-diagram-details.finger-code = #'in-dot
  a'1^\markup \override #'(fret-diagram-details (dot-color . white))
    \fret-diagram-terse "x;o;2-1;2-2;2-3;o;"
}
