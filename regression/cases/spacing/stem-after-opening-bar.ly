\version "2.24.0"
\header {
  texidoc = "A downward stem gets more room after a bar line that opens a line, as after any
    other; a staff without a note there has no say."
}
\paper { ragged-right = ##t }
<<
  \new Staff { \bar ".|:" e''2 f'' \bar ".|:" \break a'2 b' \bar ".|:" \break d''2 c'' }
  \new Staff { c''2 c'' g'2 g' R1 }
>>
