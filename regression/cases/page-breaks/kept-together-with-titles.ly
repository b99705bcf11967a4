\version "2.24.0"
\header {
  texidoc = "Systems and texts that may not be parted are measured as one, with their paddings and
    footnotes, and move to the next page together."
}
\paper { #(set-paper-size "a7") indent = 0 ragged-bottom = ##t system-system-spacing.padding = 3 }
\score { { g'1 \break c''''1 \break \noPageBreak f,1 \break \noPageBreak \footnote #'(1 . 1) "note"
  a'1 \break b'1 } }
\markup "A text" \noPageBreak
\score { { c'''1 \break \noPageBreak d1 \break e'1 } \header { piece = "Second" } }
