\version "2.26.0"
\header { texidoc = "Two quavers are written out four times, and the bar is repeated twice by signs." }
{ \%3 \*4 { g'8 b' } }
