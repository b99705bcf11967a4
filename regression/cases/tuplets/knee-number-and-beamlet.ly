\version "2.24.0"
\header { texidoc = "On a kneed beam, only a beamlet between the middle stems sends the number to the other side: it is below the first beam and above the second." }
{ \tuplet 5/4 { g16 g e'''8 e'''16 } \tuplet 5/4 { g8[ g16 e'''8. e'''8] } }
