\version "2.24.0"
\header {
  texidoc = "On a small staff, ties of chords pass dots, flags, accidentals and shifted heads,
    follow single notes, and are broken at the line's end."
}
\layout { ragged-right = ##t }
\new Staff \with { \magnifyStaff #5/7 } {
  a'4.~ a'8 b'4.~ b'8 | <a' c''>4.~ q8 <g' a' d''>4..~ q16 |
    <f' b'>8.~ q16 <c'' f''>8~ q <c' d' e'>2~ |
  <c' d' e'>4 <b'~ d''> <b' d''> r | e'8.~ e'16 f'8.~ f'16 g'8.~ g'16 \stemNeutral
  <a' b' f'' g''>4~ | \break
  <a' b' f'' g''>1~ | <a' b' f'' g''>2 <b' c''>4.\laissezVibrer b'8\laissezVibrer |
    <g' b' d''>2\repeatTie b'2\repeatTie | b'1~ | \break
  b'2 \stemUp c''2~ | \break \stemDown c''1 |
}
