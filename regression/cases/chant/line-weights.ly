\version "2.26.0"
\header {
  texidoc = "On a staff of chant, bar lines are thin, an episema is heavier, and a custos beyond
    the staff has a ledger line."
}
\paper { ragged-right = ##t indent = 0 }
\new VaticanaStaff \new VaticanaVoice {
  a4\episemInitium b\episemFinis \bar "|" c' d' \break g' f'
}
