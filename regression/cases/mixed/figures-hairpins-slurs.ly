\version "2.24.0"
\header {
  texidoc = "Figures, hairpins and slurs meet in a few bars of random music."
}
<<
\new GrandStaff <<
\new Staff { \clef treble
  \time 9/8 f'8.^.\mp a'16\( a'8^_\f\> g'4.\) a'8->\! e'8\( e'8-.-> |
  e'4.\)\dim d'2. |
  d'2. e'8 g'8\ff b'8^. |
}
\new Staff { \clef bass
  \time 9/8 f4\(\p b16^_\)\fp g16\> a2. |
  e4-_\(\! d16\)\pp f16-- g8_. b8->\( g8_>\cresc f8-> e16-.\) e16^.-> a8 |
  g2.\(\! f8_. e8-.-> b,8-\fermata\) |
}
>>
\figures { <7 _+>4.*3 <_>4.*3 <[5] 3>4.*3 }
>>
