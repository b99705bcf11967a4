\version "2.24.0"
\header {
  texidoc = "Scores and texts before, between and after book parts keep their order, each run of
    them on a page of its own."
}
#(set-default-paper-size "a8landscape")
\book {
  \markup "before" { c'1 }
  \bookpart { #(format #t "~s ~s\n" (ly:book? $current-book) (ly:book? $current-bookpart)) { d'1 } }
  #(format #t "~s\n" $current-bookpart)
  \markup "between"
  \bookpart { \header { subtitle = "Part" } { e'1 } }
  { f'1 }
}
#(format #t "~s\n" $current-book)
