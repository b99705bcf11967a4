\version "2.24.0"
\header {
  texidoc = "Each relative note lies within a fourth of the one before, whatever its accidental."
}
\relative { c''4 fis c ges | c g' c, f, }
