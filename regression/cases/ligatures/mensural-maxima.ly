\version "2.24.0"
\header { texidoc = "A maxima is twice as wide as a breve." }
\new MensuralVoice {
  \[ d''\maxima a' \] \[ f'\breve g'\maxima b'\breve \]
}
