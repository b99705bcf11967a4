\version "2.24.0"
\header { texidoc = "A page break may stand between scores and between markups." }
\paper {
  #(set-paper-size "a8")
}
{ g'1 }
\pageBreak
\markup "Second page"
\pageBreak
{ a'1 }
