\version "2.24.0"
\header { texidoc = "A staff can take its signs from another table, in notes and in the key." }
\new Staff \with { alterationGlyphs = #alteration-mensural-glyph-name-alist } {
  \key f \major fis'4 ees'' b'2
}
