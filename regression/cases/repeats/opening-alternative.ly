\version "2.24.0"
\header { texidoc = "Alternatives that open the piece have their brackets, the first a space after the time signature." }
\repeat volta 2 { \alternative { g'1 a' } }
