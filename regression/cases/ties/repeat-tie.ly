\version "2.24.0"
\header { texidoc = "Ties from nothing come before the accidentals." }
{ <fis' d''>2\repeatTie a'\repeatTie }
