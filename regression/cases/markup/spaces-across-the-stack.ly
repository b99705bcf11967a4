\version "2.24.0"
\header {
  texidoc = "A vertical space in a line adds height and no word space. A horizontal one in a column
    adds width and an empty line."
}
\markup {
  \box \line { one \vspace #1.5 two } \box \line { \vspace #1 one } \box \line { one \vspace #1 }
  \box \column { one \hspace #9 two } \box \line { one \hspace #2 \hspace #1 two }
  \box \column { one \vspace #0.5 \vspace #0.2 two }
}
