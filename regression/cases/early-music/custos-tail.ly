\version "2.24.0"
\header {
  texidoc = "The tail of a custos points up from low notes, and down from the space below the top
    line upward."
}
\paper { ragged-right = ##t indent = 0 }
\new MensuralStaff { g'1 \break d''1 \break e''1 \break f''1 }
