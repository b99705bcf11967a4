\version "2.24.0"
\header { texidoc = "\\ambitusAfter moves the range behind the key signature." }
\new Staff \with { \consists Ambitus_engraver } { \ambitusAfter key-signature \key a \major e'2 cis'' }
