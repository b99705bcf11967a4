\version "2.24.0"
\header { texidoc = "A repeat that is played once has neither signs nor a bracket." }
{ g'1 \repeat volta 1 { a'1 \alternative { \volta 1 c''1 } } b'1 }
{ g'1 \repeat segno 1 { a'1 \alternative { \volta 1 c''1 } } b'1 }
