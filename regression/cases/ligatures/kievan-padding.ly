\version "2.24.0"
\header { texidoc = "`padding` widens the gaps in a Kievan melisma." }
\new KievanVoice {
  \[ c'4 d' e' \]
  \override KievanLigature.padding = 1.5
  \[ c'4 d' e' \] d'1
}
