\version "2.24.0"
\header { texidoc = "A tall footnote pushes a system on to the next page." }
\paper {
  #(set-paper-size "a7")
}
{
  \footnote #'(1 . 1) \markup \column { One two three four five six } g'1 \break
  \repeat unfold 4 { e'2 g' | c''1 \break }
}
