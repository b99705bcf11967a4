\version "2.24.0"
\header { texidoc = "A title markup of the file can show a field of its own." }
\paper {
  #(set-paper-size "a7")
  bookTitleMarkup = \markup \box { \fromproperty #'header:title \fromproperty #'header:town }
}
\header { title = "March" town = "of Elm" }
{ g'1 }
