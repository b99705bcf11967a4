\version "2.24.0"
\header { texidoc = "The divisions of chant grow from a tick to a double line." }
{ \cadenzaOn a'4 \set breathMarkType = #'chantquarterbar \breathe a' \set breathMarkType =
  #'chanthalfbar \breathe a'
  \set breathMarkType = #'chantfullbar \breathe a' \set breathMarkType = #'chantdoublebar \breathe
  a' }
