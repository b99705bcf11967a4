\version "2.24.0"
\header { texidoc = "The room for a break that is allowed between two syllables is taken up by their width." }
\paper { paper-width = 210 }
may = \bar ""
<<
  {
    \cadenzaOn
    g'4 \may c'4 \may a'2 \may a'2 \may e'4 \may c'4 \may c'4 \may c'4 \may a'2 \may g'4 \may
    c'4 \may e'4 \may g'4 \may g'4 \may e'4 \may c'4 \may g'4 \may e'4 \may c'4 \may g'4 \may
    g'4 \may e'4 \may e'4 \may g'4 \may g'4 \may g'4 \may c'4 \may g'4 \may a'2 \may
  }
  \addlyrics {
    lo Do Do Do strength mi a lo mi a mi lo ri mi lo Do strength strength lo mi strength
    strength Do Do mi mi a a a
  }
>>
