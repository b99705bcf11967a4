\version "2.24.0"
\header { texidoc = "A single staff has a bracket only if collapse-height is lowered." }
<<
  \new StaffGroup { a'1 }
  \new StaffGroup \with { \override SystemStartBracket.collapse-height = 2 } { f'1 }
>>
