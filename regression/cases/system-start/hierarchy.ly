\version "2.24.0"
\header { texidoc = "One group can hold a hierarchy of delimiters." }
\new StaffGroup \with { systemStartDelimiterHierarchy = #'(SystemStartBracket a (SystemStartSquare b c)) }
<< { g''1 } { d''1 } { b'1 } >>
