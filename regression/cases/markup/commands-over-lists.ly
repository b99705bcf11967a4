\version "2.24.0"
\header {
  texidoc = "A command before a list applies to each of its markups, also to those of nested and
    empty lists and to the lines that a list command gives."
}
\markup \column \box { one { two three } { } four }
\markup \column \box \italic \column-lines { five six }
\markup \column \underline { seven \override-lines #'(line-width . 14) \wordwrap-lines {
  eight nine ten eleven } }
\markup \line \circle \string-lines "a
b"
