\version "2.24.0"
\header { texidoc = "A group with its own mark engraver has its marks over its own top staff." }
<<
  \new Staff { c''1 \mark \default d''1 }
  \new StaffGroup \with { \consists Mark_engraver \consists Staff_collecting_engraver }
  << \new Staff { g'1 a' } \new Staff { e'1 f' } >>
>>
