\version "2.24.0"
\header { texidoc = "A hairpin that never ends is left out with a warning; its mark stays." }
{ g'2\p\< a' } % expect warning: unterminated crescendo
