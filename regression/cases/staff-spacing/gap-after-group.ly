\version "2.24.0"
\header { texidoc = "The gap after a group is wider than the gaps within it." }
<<
  \new StaffGroup << \new Staff { e''1 } \new Staff { c''1 } >>
  \new StaffGroup << \new Staff { g'1 } \new Staff { e'1 } >>
>>
