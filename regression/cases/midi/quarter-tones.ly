\version "2.24.0"
\header { texidoc = "A quarter tone bends the nearest key, and the bend is taken back." }
\score { { c'4 cih' deh' d' } \midi { } }
