\version "2.24.0"
\header {
  texidoc = "A dot within a ligature leaves its space only if the next note is there. That of an
oblique's first note stands over the stroke."
}
\new PetrucciVoice {
  \[ b'\longa. a' \] \[ b'\longa. d'' \] \[ c''\longa. b' \] \[ d''\breve. b'\breve \]
}
