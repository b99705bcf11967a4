\version "2.24.0"
\header { texidoc = "A footnote in a text between the scores stands at the foot of the page." }
\paper { #(set-paper-size "a7landscape") }
\markup { Slowly \footnote "but" "Not too much." sung }
{ c'1 }
