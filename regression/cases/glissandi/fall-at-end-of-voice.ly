\version "2.24.0"
\header {
  texidoc = "A fall on the last note of a voice reaches to where that note ends, while other
    voices go on."
}
<<
  \new Staff { c''4 e''4\bendAfter #-4 }
  \new Staff { c'4 d' eis' f' }
>>
