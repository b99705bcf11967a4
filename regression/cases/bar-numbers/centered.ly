\version "2.24.0"
\header { texidoc = "Centred numbers stand over the middle of each bar, at one height." }
\layout { \context { \Score centerBarNumbers = ##t } }
{ e'1 g'4 b' e''' b' g'1 }
