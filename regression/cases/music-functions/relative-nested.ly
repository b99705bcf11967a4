\version "2.24.0"
\header {
  texidoc = "An inner \\relative or \\absolute leaves the outer line alone: it goes on by step."
}
\relative { a'4 \relative { c' } b \absolute { g'' } c1 }
