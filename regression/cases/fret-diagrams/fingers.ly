\version "2.24.0"
\header { texidoc = "Fingers stand in the dots or below the strings." }
{
  e'1^\markup \override #'(fret-diagram-details (finger-code . in-dot)) \fret-diagram-terse "o;2-2;2-3;1-1;o;o;"
  e'^\markup \override #'(fret-diagram-details (finger-code . below-string)) \fret-diagram-terse "o;2-2;2-3;1-1;o;o;"
}
