\version "2.24.0"
\header { texidoc = "A layout may start from a stored one: no clef and no time signature." }
plain = \layout { \context { \Staff \omit Clef } }
\score { { g'1 } \layout { \plain \context { \Staff \omit TimeSignature } } }
