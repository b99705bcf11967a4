\version "2.24.0"
\header { texidoc = "Alternatives that open the piece have their brackets, although no staff is named." }
\repeat volta 2 { \alternative { { g'1 b' } a' } }
