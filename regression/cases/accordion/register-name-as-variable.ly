\version "2.24.0"
\header { texidoc = "A markup of the file may take the name of a register command." }
stdBass = \markup \italic "standard bass"
{ c'1^\markup \box \stdBass }
