\version "2.24.0"
\header { texidoc = "The footnote of a broken hairpin is marked once." }
\paper {
  #(set-paper-size "a7")
}
{ g'1-\footnote #'(1 . -1) "Editorial." \< \break g'1 g'1\! }
