\version "2.24.0"
\header {
  texidoc = "Fingerings at the left and right clear accidentals and dots, stand in columns, stay
    inside slurs, and above a chord clear its flag."
}
{
  \set fingeringOrientations = #'(left) <cis'-1 e'-2 fis'-3 a'-5>4( <d'-1 e'-2>)
  \set fingeringOrientations = #'(right) <c'-1 e'-2 f'-3>4. <g'-4>8 |
  \set fingeringOrientations = #'(up down) \autoBeamOff \override Fingering.add-stem-support = ##t
  <c'-1 d'-2 g'-5>8 <f''_1 a''^3 c'''_4>16 g'16-3 e'8-2 s <b' c''>4-1-2 <c''\rightHandFinger #2
    d''\3>4 |
  \override Fingering.add-stem-support = ##f <g'-1 a'-2>16 s8. e'8-2 s \stemUp <b' c''>2-4
}
