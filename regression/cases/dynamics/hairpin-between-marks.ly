\version "2.24.0"
\header { texidoc = "A hairpin keeps clear of the marks at its ends." }
{ g'4\p\< a' b' c''\f\> b' a' g'2\pp }
