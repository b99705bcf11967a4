\version "2.24.0"
\header { texidoc = "The accidentals of a chord zigzag: the highest nearest, then the lowest." }
{ <dis' fis' ais' cis''>2 <ees' ges' bes' des''> }
