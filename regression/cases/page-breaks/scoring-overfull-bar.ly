\version "2.24.0"
\header {
  texidoc = "A bar that is too long for any line has a line to itself, and runs past the margin. Its
    demerits are logged, and outweigh all others."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { #(set-paper-size "a7landscape") line-width = 30\mm left-margin = 5\mm indent = 0 }
{ g'1 | \repeat unfold 16 a'16 | b'1 | c''1 }
