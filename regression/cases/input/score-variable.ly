\version "2.24.0"
\header { texidoc = "A stored score may be printed twice." }
phrase = \score { { a'2 b' } }
\phrase
\markup "and again"
\phrase
