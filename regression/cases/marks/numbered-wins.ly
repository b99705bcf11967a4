\version "2.24.0"
\header { texidoc = "Where one part numbers a mark and another does not, the number counts." }
<< \new Staff { b'1 \mark \default c''1 \mark \default d''1 } \new Staff { g'1 \mark 5 a'1 b'1 } >>
