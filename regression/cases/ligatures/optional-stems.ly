\version "2.26.0"
\header { texidoc = "Tweaks add stems that the values do not need: left of a rising breve, and right of a maxima or a last long." }
\new PetrucciVoice {
  \[ \tweak left-down-stem ##t f'\breve a' \]
  \[ c''\breve \tweak right-down-stem ##t a'\longa \]
  \[ \tweak right-down-stem ##t g'\maxima \tweak right-up-stem ##t b'\longa \]
}
