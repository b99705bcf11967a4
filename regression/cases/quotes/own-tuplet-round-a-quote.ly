\version "2.24.0"
\header { texidoc = "A quote within the player's own tuplet leaves that bracket whole." }
\addQuote "oboe" { \tuplet 3/2 { c''8 d'' e'' } s4*5/3 s4*1/3 s4 \tuplet 3/2 { f''4 e'' d'' } }
{ \tuplet 3/2 { \quoteDuring "oboe" s4. g'4. a'4. b'4. } c''2 }
