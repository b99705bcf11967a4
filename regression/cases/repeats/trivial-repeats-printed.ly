\version "2.26.0"
\header {
  texidoc = "With printTrivialVoltaRepeats a volta repeat that is played once has its signs and
    its bracket. A segno repeat has none."
}
\layout { \context { \Score printTrivialVoltaRepeats = ##t } }
{ g'1 \repeat volta 1 { a'1 } b'1 }
{ g'1 \repeat volta 1 { a'1 \alternative { \volta 1 c''1 } } b'1 }
{ g'1 \repeat segno 1 { a'1 } b'1 }
