\version "2.24.0"
\header { texidoc = "Of two least lengths that start on one note, the later is met first, so the order of the staves shows in the spacing." }
long = { \override Hairpin.minimum-length = #11 g'4.\< g'8\! g'2 }
short = { \override Hairpin.minimum-length = #10 g'4\< g'\! g'2 }
<< \new Staff \long \new Staff \short >>
<< \new Staff \short \new Staff \long >>
