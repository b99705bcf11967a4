\version "2.24.0"
\header {
  texidoc = "Ties of notes and chords, with seconds, dots and flags, each find their place."
}
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff {
  <f' ais' c'' e''>4~ q4 \once \stemDown <c'' deses'' f''>8~ q4. \once \stemDown <d'' a''>4..~ q16
    d'8.~ d'16 r4 \break
  <e' f'>4.~ q8 <e'' b'' e''' a'''>4..~ q16 \once \stemUp <fes' a'>4~ q4 \once \stemDown a'8~ a'4.
    \break
  \once \stemUp <c'' d'' e'' a''>8~ q4. f''8.~ f''16 r4 \once \stemUp <a' b' f''>4..~ q16
    <e' f' c''>8~ q4. \break
  <f'' b''>8~ q4. f''8.~ f''16 r4 a'4..~ a'16 <c'' des'' eisis''>16~ q8. r4 \break
  d''4.~ d''8 \once \stemDown <e'' g'' b''>16~ q8. r4 <e'' b'' cis'''>8~ q4. <e' f' g'>8.~ q16 r4
    \break
  <des' e'>4.~ q8 \once \stemDown <f'' a'' b'' f'''>16~ q8. r4 ees'8.~ ees'16 r4
    <f'' g'' c''' f'''>4..~ q16 \break
}
