\version "2.24.0"
\header { texidoc = "An unfolded repeat plays its first ending twice, then its last." }
\unfoldRepeats { \time 2/4 \repeat volta 3 { c''4 } \alternative { { g'4 } { e'4 } } }
