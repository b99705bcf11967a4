\version "2.24.0"
\header {
  texidoc = "alterationGlyphs holds over an accidental's overridden glyph table, but not over a
    tweaked one; a stated table has double sharps and flats."
}
mensural = #alteration-mensural-glyph-name-alist
\new Staff \with { alterationGlyphs = #standard-alteration-glyph-name-alist } {
  fisis'4 beses' \tweak Accidental.alteration-glyph-name-alist #mensural dis''
  \override Accidental.alteration-glyph-name-alist = #mensural
  cis''
  \unset Staff.alterationGlyphs gis'1
}
