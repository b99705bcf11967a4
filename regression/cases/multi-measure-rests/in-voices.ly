\version "2.24.0"
\header { texidoc = "The rests of upper and lower voices move out of the way." }
\new Staff << { R1 d''1 } \\ { g'1 R1 } >>
