\version "2.24.0"
\header {
  texidoc = "A brace that is smaller or larger than any of the font gives way to the nearest one,
    with a warning that states its size."
}
% expect warning: no brace found for point size
% expect warning: defaulting to
\markup { \left-brace #3 small \right-brace #12 }
