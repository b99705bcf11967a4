\version "2.24.0"
\header { texidoc = "A slur follows its voice into the other staff." }
\paper { line-width = 80\mm ragged-right = ##f }
\new PianoStaff <<
  \new Staff = "u" { s1 }
  \new Staff = "d" { \clef bass g4_( b \change Staff = "u" d' f') }
>>
