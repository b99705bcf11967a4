\version "2.24.0"
\header { texidoc = "A hairpin ends before a rest." }
{ g'2\> a'4 r\! }
