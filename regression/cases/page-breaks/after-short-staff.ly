\version "2.24.0"
\header {
  texidoc = "A staff above that ends early takes no room from later systems: eight fit on a page."
}
<<
  \new Staff { c''1 }
  \new PianoStaff <<
    \new Staff { \repeat unfold 20 { b'1 \break } }
    \new Staff { \repeat unfold 20 g'1 }
  >>
>>
