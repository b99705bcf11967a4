\version "2.26.0"
\header { texidoc = "A custos beyond the staff has ledger lines." }
\paper { ragged-right = ##t }
\new MensuralStaff { g'1 a' \break c''' b'' \break a g' }
