\version "2.24.0"
\header { texidoc = "An open string is shown where a bend starts, and not again at its top." }
\new TabStaff { <a\3 e'>2\^ <b\3 e'> }
