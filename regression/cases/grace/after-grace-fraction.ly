\version "2.24.0"
\header { texidoc = "The fraction of `\\afterGrace` says how late in the note its graces come." }
<< \new Staff { \afterGrace 1/2 c''1 { d''16 e'' } \afterGrace 15/16 c''1 { d''16 e'' } c''1 }
  \new Staff { \repeat unfold 16 e'8 e'1 } >>
