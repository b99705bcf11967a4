\version "2.24.0"
\header {
  texidoc = "Fingerings, scripts, texts and arpeggios on one chord keep clear of each other."
}
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff {
  g'8._3-\prall r16 <f' ais' d''>4^\fermata_\trill \set fingeringOrientations = #'(left up)
    <ais-1 bis-2>4\arpeggio <a' cis''>8-"t" r8 \break
  b'8_. r8 ces'8._-^\fermata r16 a''4_"t" <fis' gis'>4 \break
  b8.-^ r16 \set fingeringOrientations = #'(left) <e'-1 fes'-2 b'-3>4^\prall cis'8._\trill r16
    \set fingeringOrientations = #'(right) <fis''-1 aes''-2 c'''-3>8. r16 \break
  d''4_.-3 e''8^\fermata r8 c''8._3 r16 \set fingeringOrientations = #'(left)
    <g''-1 bes''-2>4\arpeggio \break
  \set fingeringOrientations = #'(left up) <c''-1 d''-2>8._.^^ r16 d'4_\trill <a eis'>8.-^_-^3 r16
    \set fingeringOrientations = #'(left) <f'-1 ces''-2 ees''-3>4-\prall \break
  \set fingeringOrientations = #'(right) <dis''-1 f''-2 gis''-3>4 <fes' c'' f''>8 r8
    b8.-3_\fermata^\prall r16 d''4 \break
  <c' f'>8.\arpeggio r16 \set fingeringOrientations = #'(left up) <c''-1 f''-2 c'''-3>4-\p
    \set fingeringOrientations = #'(down right) <b-1 c'-2>8_\trill->_\prall r8 d'8.^> r16 \break
  <f'' ces'''>8-^ r8 ces''4 c''8-\fermata-\p_^ r8 d''8.^^^\p^3 r16 \break
  b4 \set fingeringOrientations = #'(down right) <g''-1 c'''-2>4-3-\trill
    \set fingeringOrientations = #'(right) <g''-1 c'''-2 g'''-3>4^3-\trill
    \set fingeringOrientations = #'(right) <e''-1 g''-2 ais''-3>8. r16 \break
  \set fingeringOrientations = #'(down right) <b'-1 c''-2 e''-3>4_>_\p
    \set fingeringOrientations = #'(down right) <ces'-1 d'-2>4^3-\upbow gis''4_"t"
    \set fingeringOrientations = #'(left up) <e'-1 g'-2>4---\upbow \break
  \set fingeringOrientations = #'(left up) <f'-1 a'-2>8 r8
    \set fingeringOrientations = #'(down right) <g''-1 c'''-2>8.^\trill^\fermata-\p\arpeggio r16
    \set fingeringOrientations = #'(right) <b'-1 ees''-2>8^-_^\arpeggio r8 ais''8.-^_\trill^\prall
    r16 \break
}
