\version "2.24.0"
\header { texidoc = "The line gets shorter gaps in a narrow range, and is left out in a third." }
\layout { \context { \Staff \consists Ambitus_engraver } }
<< { f'2 a' } { f'2 b' } { f'2 c'' } { f'2 e'' } >>
