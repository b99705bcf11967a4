\version "2.24.0"
\header { texidoc = "A staff that joins its group later is joined from its own bar lines on." }
\new StaffGroup \new Staff { g'1 \bar "||" a'2 << { a'2 b'1 } \new Staff { e'2 d'1 } >> }
