\version "2.24.0"
\header { texidoc = "A repeated bar is a slash with two dots, centred in the bar." }
{ \repeat percent 3 { g'4 b' d'' b' } }
