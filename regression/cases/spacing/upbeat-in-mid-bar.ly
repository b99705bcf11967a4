\version "2.24.0"
\header { texidoc = "A note that fills an upbeat which starts within a bar gets no room for a full bar." }
{ \time 4/4 a'2 \bar "||" \time 2/4 \partial 2 g'2 | g'2 }
