\version "2.24.0"
\header { texidoc = "A footnote with its own mark takes no number." }
\paper {
  #(set-paper-size "a7")
}
{ \footnote "*" #'(1 . 2) "* Doubtful." b'2 \footnote #'(1 . 2) "Certain." c''2 }
