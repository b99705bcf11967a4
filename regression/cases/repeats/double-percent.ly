\version "2.24.0"
\header { texidoc = "Two repeated bars have a double sign on the bar line between them." }
{ \repeat percent 2 { f'2 a' c''1 } }
