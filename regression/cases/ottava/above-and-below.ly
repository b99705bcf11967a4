\version "2.24.0"
\header { texidoc = "Notes move by an octave, and the bracket hooks toward the staff." }
{ \ottava 1 d'''4 e''' f''' g''' \ottava -1 d e f g \ottava 0 d'1 }
