\version "2.24.0"
\header { texidoc = "An accidental holds to the end of the bar, in its own octave." }
{ fis'4 fis' fis'' f' fis'1 }
