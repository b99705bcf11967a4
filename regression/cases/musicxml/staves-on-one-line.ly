\version "2.24.0"
\header { texidoc = "Staves that share one line of the page are parts, but no group." }
% also write: musicxml
\new OneStaff <<
  \new Staff { c''1 \stopStaff s1 }
  \new Staff \with { \remove Clef_engraver \remove Time_signature_engraver }
    { \stopStaff s1 \startStaff e'1 }
>>
