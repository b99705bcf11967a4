\version "2.24.0"
\header { texidoc = "`ligature-flexa` joins a note to the one before in an oblique stroke, as wide as `flexa-width`." }
\new MensuralVoice {
  \[ f'\breve d'' \tweak ligature-flexa ##t \tweak flexa-width 3 g' b' \]
}
