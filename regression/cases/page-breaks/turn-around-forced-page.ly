\version "2.24.0"
\header {
  texidoc = "Where a forced page break parts two facing pages, a line is added on the page that has
    room for it."
  title = "Title"
  composer = "Someone"
}
\paper { #(set-paper-size "a7landscape") ragged-last-bottom = ##f page-breaking = #ly:page-turn-breaking }
\markup \column { one two three four }
\new Staff \with { \consists Page_turn_engraver } {
  g'1 c''2 fis'2 R1 \bar "||" R1 e''2 b'2 R1 \bar "||" R1 e'2 e'4 bes'4 e'4 f''4 f''4 f''4 d''1 \pageBreak
  d'16 e''16 bes'16 f'16 e'4 e''2 f''16 e'16 d''16 f''16 f'4 d''2 e'2 fis'2 e'4 d''8 b'8 fis'4 f'4
  d''2. c''4 c''1 d''4 d''4 b'4 c''4 fis'2 b'4 f'4 e'4 d''8 e''8 b'4 fis'4
  \repeat volta 2 { c''16 fis'16 b'16 d'16 bes'4 a'2 a'4. g'8 fis'2 R1 d'2 b'2 e'4. f'8 e''2 R1
  e''8 f''8 c''8 f''8 f'2 g'2 g'4 d'4 f'1 } \bar "|."
}
