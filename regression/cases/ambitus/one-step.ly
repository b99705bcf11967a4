\version "2.24.0"
\header { texidoc = "Two alterations of one step both have an accidental." }
\new Staff \with { \consists Ambitus_engraver } { a'2 as' }
