\version "2.24.0"
\header {
  texidoc = "An accidental shortens only the ledger line at its head or next to it; one that is a
    whole space away keeps its length."
}
\paper { ragged-right = ##t }
{ cis'''1 \break aes1 \break bis''1 \break bes1 \break dis'''1 }
