\version "2.24.0"
\header { texidoc = "A first turn that does not fit on page one is reported." }
\paper { % expect warning: cannot fit the first page turn onto a single page
  #(set-paper-size "a8") indent = 0
  page-breaking = #ly:page-turn-breaking
}
{ \repeat unfold 7 { g'1 \break } r1 \allowPageTurn a'1 \break b'1 }
