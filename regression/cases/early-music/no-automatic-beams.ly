\version "2.24.0"
\header { texidoc = "A mensural voice beams nothing of its own accord." }
\new MensuralStaff { g'8 a' b' c'' d''2 }
