\version "2.24.0"
\header { texidoc = "An open string in a chord takes no part in its bend." }
\new TabStaff { <a\3 e'\1>2\^ <b\3 e'\1> }
