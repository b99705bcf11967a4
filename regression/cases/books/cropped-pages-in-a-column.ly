\version "2.24.0"
\header {
  texidoc = "The cropped picture of several pages sets their music one under another. Black music
    makes a grey PNG."
}
#(ly:set-option 'crop #t)
\paper { paper-height = 40 paper-width = 60 }
{ c'1 \pageBreak g''1 \pageBreak a1 }
