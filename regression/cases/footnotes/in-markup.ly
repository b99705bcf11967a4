\version "2.24.0"
\header { texidoc = "Markup may carry footnotes, with a number or without." }
\paper {
  #(set-paper-size "a7")
}
\markup { \auto-footnote "Largo" "In pencil." \footnote "e mesto*" "* In ink." }
{ g'1 }
