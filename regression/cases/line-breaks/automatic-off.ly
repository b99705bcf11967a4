\version "2.24.0"
\header { texidoc = "With automatic breaks off, only the forced break is taken." }
\layout { line-width = 110 }
{ \autoLineBreaksOff \repeat unfold 7 { g'2 a' } \break g'1 }
