\version "2.24.0"
\header { texidoc = "The page does not break between the fifth, sixth and seventh systems." }
\paper {
  #(set-paper-size "a7")
}
{
  \repeat unfold 4 { e'2 g' | c''1 \break }
  f'1 \break \noPageBreak f'1 \break \noPageBreak f'1 \break f'1
}
