\version "2.24.0"
\header {
  texidoc = "The curves of a chord that are cut off by the end of a line do not meet; a pre-bend
    keeps its arrow before the break."
}
\paper { ragged-right = ##t indent = 0 }
\new TabStaff {
  r2 <a\3 d'\2>2\^ | \break <b\3 e'\2>2 a'\preBendHold \^ | \break a'2\^ g' |
}
