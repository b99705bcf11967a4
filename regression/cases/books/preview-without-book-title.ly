\version "2.24.0"
\header {
  texidoc = "A preview without the book's title is also written: it holds the name of the piece and
    the first system."
  title = "Album"
}
#(ly:set-option 'preview #t)
#(ly:set-option 'include-book-title-preview #f)
\paper { #(set-paper-size "a7landscape") }
\score { { c'1 \break d'1 } \header { piece = "Air" } }
