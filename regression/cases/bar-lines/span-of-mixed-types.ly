\version "2.24.0"
\header { texidoc = "Where the staves of a group differ, the span bar follows the top one." }
\new StaffGroup << \new Staff { c''1 \section d''1 } \new Staff { e'1 f'1 } >>
