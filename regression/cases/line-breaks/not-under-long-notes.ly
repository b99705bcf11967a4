\version "2.24.0"
\header {
  texidoc = "No line ends at a bar line that a note of any voice crosses, though the lines then
    differ greatly in length."
}
\paper { line-width = 70 indent = 0 }
<<
  \new Staff { \repeat unfold 6 { c''4 d'' e'' f'' } }
  \new Staff { g'1 g'2 a'1 b'1 a'2 g'2 a'1 g'2 }
>>
