\version "2.24.0"
\header { texidoc = "A small staff over a piano keeps its own clef, key, bar lines and distances." }
<<
  \new Staff \with { \magnifyStaff #2/3 instrumentName = "Vn." } { \key a \major \time 3/4 a''4(\p
  gis'' fis'') \clef alto \key f \major c'2.\fermata \bar ":|." } \new PianoStaff << \new Staff {
  \key a \major <a cis' e'>2. \key f \major <a c' f'> } \new Staff { \clef bass \key a \major a,2.
  \key f \major f, } >>
>>
