\version "2.24.0"
\header { texidoc = "Each staff may keep its own time." }
\layout { \enablePolymeter }
<<
  \new Staff { \time 3/4 g'2. g' }
  \new Staff { \time 2/4 g'2 g' g' } >>
