\version "2.26.0"
\header { texidoc = "Both lines of a winged repeat sign run on between the staves, and the wings stand outside." }
\new PianoStaff <<
  \new Staff { g'1 \bar "[|:" g' \bar ":|][|:" g' \bar ":|]" }
  \new Staff { e'1 e' e' }
>>
