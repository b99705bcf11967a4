\version "2.24.0"
\header { texidoc = "measureBarType sets the bar line of every measure in one staff." }
<< \new Staff \with { measureBarType = "!" } { c''1 d'' e'' } \new Staff { a'1 b' c'' } >>
