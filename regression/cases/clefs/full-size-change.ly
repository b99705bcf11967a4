\version "2.24.0"
\header { texidoc = "With full-size-change, a change of clef is as large as the first." }
{ \override Staff.Clef.full-size-change = ##t a'1 \clef alto d' }
