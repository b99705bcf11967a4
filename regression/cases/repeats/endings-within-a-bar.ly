\version "2.24.0"
\header { texidoc = "Brackets that start and end within a bar lie between the notes." }
{ \repeat volta 2 { g'4 } \alternative { { a'4 b' } { c''4 d'' } } e''4 }
