\version "2.24.0"
\header { texidoc = "Chords written as notes are named from their lowest note." }
music = { <d' f' a'>2 <g b d' f'> <c' e' g' b'> <a c' e' g'> }
<< \new ChordNames \music \new Staff \music >>
