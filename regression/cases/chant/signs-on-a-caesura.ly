\version "2.24.0"
\header {
  texidoc = "In chant a fermata on a caesura calls for a greater division, and no sign is printed."
}
\new VaticanaVoice {
  c'4 d' \caesura \longfermata e' \caesura \shortfermata d' \caesura \fermata c'
}
