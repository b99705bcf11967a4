\version "2.24.0"
\header {
  texidoc = "Without end-on-accidental and end-on-arpeggio, a line runs on to the heads of the
    next chord."
}
\new Voice \with { \consists Duration_line_engraver } {
  d''1\- <fis' a'>\arpeggio
  \override DurationLine.bound-details.right.end-on-accidental = ##f
  \override DurationLine.bound-details.right.end-on-arpeggio = ##f
  f''1\- <fis' a'>\arpeggio
}
