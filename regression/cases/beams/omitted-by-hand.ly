\version "2.24.0"
\header { texidoc = "A beam by hand that is omitted leaves its notes their flags and their own directions." }
{ \autoBeamOff \omit Beam d'8[ a' g''] r e''16[ f'] r8 r4 }
