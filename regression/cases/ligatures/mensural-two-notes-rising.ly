\version "2.24.0"
\header { texidoc = "Rising pairs: breve and breve, long and breve, breve and long, two longs. Each long has a tail." }
\new MensuralVoice {
  \[ f'\breve a' \] \[ f'\longa a'\breve \] \[ f' a'\longa \] \[ f' a' \]
}
