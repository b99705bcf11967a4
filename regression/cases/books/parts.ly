\version "2.24.0"
\header { texidoc = "Each part starts a page under the title of the book; page numbers run on." }
\paper {
  #(set-paper-size "a8")
}
\header { title = "Set" }
\bookpart {
  \header { subtitle = "One" }
  { g'1 \pageBreak g'1 }
}
\bookpart {
  \header { subtitle = "Two" }
  { a'1 }
}
