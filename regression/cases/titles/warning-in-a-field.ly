\version "2.24.0"
\header {
  texidoc = "A warning about the markup of a header field points at that field, and one about the
    rest of the title does not."
  % expect warning: Cannot find glyph first
  title = \markup { Air \musicglyph "first" }
}
\paper {
  % expect warning: Cannot find glyph second
  bookTitleMarkup = \markup { \fromproperty #'header:title \musicglyph "second" }
}
{ c'1 }
