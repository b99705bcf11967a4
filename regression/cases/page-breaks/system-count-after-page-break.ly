\version "2.24.0"
\header {
  texidoc = "With a system-count, the lines after a forced page break are chosen without regard to
    the loose line before it."
}
\paper { #(set-paper-size "a6landscape") }
\score {
  { d''16 c''16 a'16 d''16 b'4 f''2 e''2 f'4 a'4 e'4 f''4 a'4 e''4 a'4 e'4 bes'4 e'4 d''8 e''8
  e'8 b'8 c''2 f''8 fis'8 g'8 e''8 d''2 e''4 a'8 d'8 e''4 d'4 bes'2 c''2 f''1 \pageBreak
  b'4 g'8 bes'8 b'4 bes'4 \pageBreak
  g'2 f''2 g'2 f'4 e''4 e'4 e'8 b'8 e''4 d''4 a'2 e''2 bes'4. e'8 e''2 }
  \layout { system-count = 6 }
}
