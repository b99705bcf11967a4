\version "2.24.0"
\header { texidoc = "In 3/4 plain eighths share one beam; with sixteenths they go by beats." }
{ \time 3/4 \repeat unfold 6 a'8 a'8 a' a' a'16 a' a'8 a' }
