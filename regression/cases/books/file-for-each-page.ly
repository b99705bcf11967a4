\version "2.24.0"
\header {
  texidoc = "Pages are also written one to a file and all in one tall picture, with the lists that
    lilypond-book reads."
}
#(ly:set-option 'separate-page-formats "eps,png")
#(ly:set-option 'tall-page-formats "png")
#(ly:set-option 'aux-files #t)
\paper { paper-height = 36 paper-width = 50 }
{ c'1 \pageBreak g'1 }
