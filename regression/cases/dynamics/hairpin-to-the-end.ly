\version "2.24.0"
\header { texidoc = "A hairpin that is stopped after the last note runs to the final bar line." }
{ e'2\< g' c''\> a' <>\! }
