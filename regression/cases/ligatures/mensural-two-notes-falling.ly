\version "2.24.0"
\header { texidoc = "Falling pairs: a first breve has a stem at its left, and a last breve makes an oblique stroke." }
\new MensuralVoice {
  \[ b'\breve g' \] \[ b'\longa g'\breve \] \[ b' g'\longa \] \[ b' g' \]
}
