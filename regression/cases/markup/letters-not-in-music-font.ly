\version "2.26.0"
\header {
  texidoc = "A letter that the music font lacks is set in the text font, with advice, unless a font
    is named."
}
\markup \dynamic sfz
% expect warning: no glyph for `o' in the music font
\markup \dynamic poco
\markup \override #'(font-name . "DejaVu Serif") \dynamic dolce
