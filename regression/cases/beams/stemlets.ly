\version "2.24.0"
\header { texidoc = "A stemlet reaches from the beam towards a rest." }
{ \override Stem.stemlet-length = #0.75 f'16[ r a' r] r8[ e''] r2 }
