\version "2.24.0"
\header { texidoc = "The curves of a chord meet in one arrow; open strings are not bent." }
\new TabStaff { <d a d'>2\^ <d bes ees'> }
