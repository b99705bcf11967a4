\version "2.24.0"
\header {
  texidoc = "Each mark in a text is given the room of the first one, and ends where that would."
}
\paper {
  #(set-paper-size "a8landscape")
  footnote-numbering-function = #(lambda (index) (markup #:tiny (make-string (1+ index) #\*)))
}
\markup { \auto-footnote "Slowly " "At first." and \auto-footnote "softly    " "Throughout." on }
