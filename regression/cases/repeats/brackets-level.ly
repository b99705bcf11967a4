\version "2.24.0"
\header { texidoc = "Both brackets rise to clear a high note under one of them." }
{ \repeat volta 2 { g''1 } \alternative { { g''2 a''' } { c''1 } } }
