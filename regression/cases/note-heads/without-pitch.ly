\version "2.24.0"
\header { texidoc = "A note without a pitch stands where middle C does." }
\new Staff \new Voice { \drummode { sn4 bd } \clef bass \drummode { hh2 } }
