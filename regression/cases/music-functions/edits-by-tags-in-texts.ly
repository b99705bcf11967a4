\version "2.26.0"
\header {
  texidoc = "Tags work within texts: parts are kept, removed, and added to at either end, one edit
    after another."
}
words = \markup { \tag #'a one \tag #'b two \tag #'(a c) three \bold { \tag #'c four } }
tune = { c'1^\words }
{
  \textLengthOn \keepWithTag #'a \tune \removeWithTag #'a \tune
  \removeWithTag #'b \pushToTagMarkup #'c "<" \appendToTagMarkup #'a ">" \tune
}
