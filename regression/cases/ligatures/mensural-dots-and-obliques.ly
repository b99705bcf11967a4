\version "2.24.0"
\header {
  texidoc = "Oblique and upright ligatures with dots, stems at either end and an accidental take the
    room that they need."
}
\new PetrucciStaff \new PetrucciVoice {
  \[ c''\breve g' \] \[ g'1 c'' a'\breve \] \[ c''\longa g'\breve. a'\longa \]
  \[ e'\breve g' f' \] \[ g'\breve bes' a'\longa \] \[ a'\breve f' c'' g' d''\longa \]
}
