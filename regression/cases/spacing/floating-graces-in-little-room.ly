\version "2.24.0"
\header {
  texidoc = "With strict grace spacing, graces and a clef float before their note, and close up
    where the note before leaves little room."
}
\layout { ragged-right = ##t \context { \Score \override SpacingSpanner.strict-grace-spacing = ##t }
  }
<<
  \new Staff { c''2 \grace { d''16 e'' } f''2 | c''4 \grace { d''16 e'' f'' } g''4 c''8 \grace d''16
    e''8 c''4 }
  \new Staff { c'4 c' c' c' | c'2 c'4 c' }
>>
