\version "2.24.0"
\header { texidoc = "Three scaled halves fill the time of two, with no tuplet sign." }
<< \new Staff \scaleDurations 2/3 { c''2 b' a' } \new Staff { e'2 f' } >>
