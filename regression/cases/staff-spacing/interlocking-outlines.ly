\version "2.24.0"
\header {
  texidoc = "Low notes above and high notes below interlock when they are in different bars, and
  push the staves apart when they meet."
}
<<
  \new Staff { c1 | b'1 | b'1 \break | c1 }
  \new Staff { b'1 | b'1 | c''''1 | c''''1 }
>>
