\version "2.24.0"
\header {
  texidoc = "Ties of notes and chords, with seconds, dots and flags, each find their place, on a
    small staff."
}
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff \with { \magnifyStaff #5/7 } {
  \once \stemDown g''16~ g''8. r4 \once \stemDown c'4.~ c'8 a''4~ a''4 <f' ges'>16~ q8. r4 \break
  <a' c'' g'' d'''>8~ q4. \once \stemDown <deses'' e'' f'' ais''>8.~ q16 r4 \once \stemDown
    <bis' dis'' fes'' b''>16~ q8. r4 \once \stemDown <gis' c'' d''>8.~ q16 r4 \break
  \once \stemUp <a' c'' f'' ces'''>4~ q4 \once \stemDown <b' d''>8~ q4. c'4.~ c'8 f'16~ f'8. r4
    \break
  <c'' f'' cis'''>16~ q8. r4 <e'' f''>8~ q4. <f' bis' e'' f''>16~ q8. r4 <f'' g''>4~ q4 \break
  <g' b' e''>16~ q8. r4 <d' e' g' a'>4~ q4 fis'8.~ fis'16 r4 <a' b' c''>4~ q4 \break
  e''4..~ e''16 f'4..~ f'16 \once \stemDown <b' e'' fes'' g''>16~ q8. r4 <g' b' e'' a''>8~ q4.
    \break
}
