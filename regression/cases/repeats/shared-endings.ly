\version "2.24.0"
\header { texidoc = "The first ending serves all the passes that have none of their own." }
{ \repeat volta 5 { e''1 } \alternative { { d''1 } { c''1 } } }
