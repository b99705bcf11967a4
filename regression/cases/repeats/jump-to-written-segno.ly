\version "2.24.0"
\header { texidoc = "A repeat from the start that holds a written segno ends with D.S., not D.C." }
{ \repeat segno 2 { g'1 \segnoMark \default a'1 b'1 } }
