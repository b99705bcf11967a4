\version "2.24.0"
\header {
  texidoc = "After a forced page break, a long melody is broken into its best lines afresh, and
    other counts of them are weighed and logged."
}
#(ly:set-option 'debug-page-breaking-scoring)
#(set-global-staff-size 6)
\paper { #(set-paper-size "a10") paper-height = 70\mm indent = 0 ragged-last-bottom = ##f }
\new Staff \with { \remove Clef_engraver \remove Time_signature_engraver } {
  \omit Score.BarNumber
  b'1 b' b' \pageBreak
  \repeat unfold 44 { b'1 | b'2 b' | b'1 | b'\breve*1/2 | b'1 \noBreak | b'1 }
}
