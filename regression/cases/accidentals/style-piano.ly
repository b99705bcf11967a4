\version "2.24.0"
\header { texidoc = "In the piano style an accidental in one staff is cancelled in the other." }
\new PianoStaff <<
  \new Staff { \accidentalStyle piano fis''2 g'' }
  \new Staff { \clef bass c2 f }
>>
