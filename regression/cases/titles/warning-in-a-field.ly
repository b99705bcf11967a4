\version "2.24.0"
\header {
  texidoc = "A warning about the markup of a header field points at that field, and one about the
    rest of the title at the end of what has been read."
  % expect warning: Cannot find glyph first
  title = \markup { Air \musicglyph "first" }
}
\paper {
  bookTitleMarkup = \markup { \fromproperty #'header:title \musicglyph "second" }
}
% expect warning: Cannot find glyph second
{ c'1 }
