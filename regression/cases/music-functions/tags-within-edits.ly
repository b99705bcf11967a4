\version "2.26.0"
\header {
  texidoc = "A text that is added to a tag is itself subject to later edits only; the markup
    commands edit as the music functions do."
}
music = { c'1^\markup { \tag #'a a \tag #'b b } d'^\markup plain }
more = \markup \tag #'a more
\appendToTagMarkup #'a last \pushToTagMarkup #'a \more \music
\removeWithTag #'b \pushToTagMarkup #'a \markup \tag #'b gone \music
\pushToTagMarkup #'a \markup \tag #'b kept \removeWithTag #'b \music
words = \markup { \tag #'a a \tag #'b b c }
\markup \column {
  \push-to-tag #'a before \words \append-to-tag #'a after \words \replace-with-tag #'b other \words
  \keep-with-tag #'a \words \remove-with-tag #'a \words
}
