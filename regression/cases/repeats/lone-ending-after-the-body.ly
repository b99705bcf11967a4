\version "2.24.0"
\header { texidoc = "A lone ending that is written after the body serves all passes." }
{ g'1 \repeat volta 3 { a'1 } \alternative { { c''1 } } b'1 }
