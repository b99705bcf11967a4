\version "2.24.0"
\header { texidoc = "The bracket and the bar number follow the staves that are left." }
\layout { \context { \Staff \RemoveEmptyStaves } }
\new StaffGroup <<
  \new Staff { f''1 \break R1 }
  \new Staff { a'1 a'1 }
  \new Staff { f'1 f'1 }
>>
