\version "2.24.0"
\header { texidoc = "A place before zero is an upbeat until the first bar line. After that it only makes its bar longer." }
back = \set Timing.measurePosition = #(ly:make-moment -1/4)
{ \time 2/4 \back d'4 g'2 \back a'4 b' b' g' \back a' b'2 }
