\version "2.24.0"
\header { texidoc = "Ties between whole notes bend away from the middle line, however near it they lie." }
{ a'1~ 1 b'~ 1 c''~ 1 <a' c''>~ q <b' d''>~ q <g' a' c''>~ q }
