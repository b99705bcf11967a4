\version "2.24.0"
\header {
  texidoc = "A staff that stops at a line break ends at its bar line, while one that goes on runs
    under the key that is announced."
}
\paper { line-width = 60 indent = 0 }
<<
  \new Staff { c''1 \break \key e \major e''1 }
  \new Staff { c''1 \stopStaff s2 \startStaff e''2 }
>>
