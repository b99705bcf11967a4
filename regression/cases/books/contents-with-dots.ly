\version "2.24.0"
\header { texidoc = "Dots lead from each entry to its page." }
\paper {
  #(set-paper-size "a7")
  tocItemMarkup = \tocItemWithDotsMarkup
}
\markuplist \table-of-contents
\tocItem \markup "Prelude"
{ g'1 }
