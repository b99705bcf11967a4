\version "2.24.0"
\header { texidoc = "Accidentals an octave apart stand in line." }
{ <fis' ais' cis'' fis''>1 }
