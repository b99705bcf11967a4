\version "2.24.0"
\header {
  texidoc = "Fingerings and tremolos meet in a few bars of random music."
}
<<
\new PianoStaff <<
\new Staff = "up" \with { instrumentName = "Flute" } { \clef treble
  \key b \major \time 4/4 ais'4 fis'2:32 <fis' ais' cis''>8..\f <ais' cis'' fis''>32 |
  \key c \major <c''-1 e''-2>16\fp <c'' e'' g'' c'''>8. g'2:32-5 <c'' d'' f'' a''>4^\downbow\pp |
  f''8 f''8-\trill <c'' d'' f'' a''>8. <g' b' d'' g''>16 <f' g'>8_3 f'8-2 d'4:16 |
  e'8 <d' g' b'>16 d'16\pp <d' g' b'>16^5 <d' f' a' b'>16\mf <f' g'>16^\trill-3 e'16-\prall-1 <e' f'>4 f'4:16 |
}
\new Staff = "down" \with { instrumentName = "Flute" } { \clef bass
  \key b \major \time 4/4 <dis fis>2:32 ais,8.-4 dis16 b,8..-\mordent <fis,-1 ais,-2 dis-3>32^\turn\p |
  \key c \major <f,-1 a,-2 d-3>2 f,16 a,16 <a, c e f>8 <g, c e>16\fp g,16\f <f,-1 a,-2 c-3 f-4>16\f f,16\pp |
  f,8-\mordent\mf a,8 f,4 b,2:8-4 |
  <f, f>8^2 <b,-1 d-2>8 c2-\turn d4\mf |
}
>>
>>
% also write: musicxml
