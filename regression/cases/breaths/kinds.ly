\version "2.24.0"
\header { texidoc = "The kind of breath mark can be chosen." }
{ a'4 \set breathMarkType = #'tickmark \breathe a' \set breathMarkType = #'upbow \breathe a'
  \set breathMarkType = #'curvedcaesura \breathe a' }
