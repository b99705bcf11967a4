\version "2.24.0"
\header { texidoc = "A bracket goes on after a line break, without its number or first hook." }
\paper { ragged-right = ##t }
{ \repeat volta 2 { c''1 } \alternative { { b'1 \break a'1 } { g'1 } } }
