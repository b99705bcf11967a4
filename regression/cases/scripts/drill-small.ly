\version "2.24.0"
\header {
  texidoc = "Fingerings, scripts, texts and arpeggios on one chord keep clear of each other, on a
    small staff."
}
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff \with { \magnifyStaff #5/7 } {
  \set fingeringOrientations = #'(up down) <g'-1 a'-2>4_._\trill_\fermata
    \set fingeringOrientations = #'(left) <f'-1 g'-2 b'-3>8^-^>\arpeggio r8 b8. r16 a8_3^^ r8 \break
  <f' ges' dis''>4\arpeggio b''8. r16 fis'4-\prall_- \set fingeringOrientations = #'(up down)
    <b'-1 ces''-2 fes''-3>8.-\prall r16 \break
  \set fingeringOrientations = #'(right) <e''-1 g''-2>8 r8 a'8.^"t" r16 gis''4 g'4^. \break
  c'''4^\prall_\trill e'8^.^- r8 <g'' a'' ces'''>8.-"t" r16 b''8._\trill r16 \break
  f''4^.^\fermata a'4_\fermata \set fingeringOrientations = #'(left)
    <d''-1 e''-2 ges''-3>8^^-\trill^"t"\arpeggio r8 \set fingeringOrientations = #'(right)
    <b-1 c'-2 g'-3>8.-\fermata-"t" r16 \break
  <g' c'' d''>8.-\trill^._\upbow r16 \set fingeringOrientations = #'(left up) <des'-1 e'-2 a'-3>4
    <a' c''>4_3_>_\prall\arpeggio f'4-\fermata_\trill \break
  b4_\upbow_>_. \set fingeringOrientations = #'(right) <g''-1 aisis''-2>4 f''8-\trill^3 r8
    ces'8-^->^\fermata r8 \break
  b''8-3_"t"^\upbow r8 <f'' bes''>8-> r8 b8 r8 ces'''8_^_> r8 \break
  \set fingeringOrientations = #'(left up) <c''-1 g''-2>4^- \set fingeringOrientations = #'(left)
    <d''-1 e''-2 f''-3>8_\fermata^.^"t" r8 \set fingeringOrientations = #'(up down)
    <f''-1 bis''-2>4-\p-.\arpeggio a'4_>^\fermata-\upbow \break
  g'8^\upbow r8 \set fingeringOrientations = #'(left up) <dis'-1 e'-2>8^- r8
    \set fingeringOrientations = #'(left) <d''-1 e''-2 ais''-3>8.-"t" r16 a''4-\fermata->-\trill
    \break
  c'4^\fermata^.^\trill d''8 r8 b'8.^\fermata r16 \set fingeringOrientations = #'(left up)
    <b'-1 e''-2 g''-3>8.-\p_^^"t" r16 \break
}
