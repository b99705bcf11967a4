\version "2.24.0"
\header { texidoc = "A repeat from the very start says D.S., not D.C., if a segno is printed there." }
{ \repeat segno 2 { \segnoMark 1 e'1 f' } }
