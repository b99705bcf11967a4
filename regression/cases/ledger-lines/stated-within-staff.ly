\version "2.24.0"
\header {
  texidoc = "A head within the staff gets the ledger lines that its ledger-positions name."
}
{ \tweak ledger-positions #'(-1 1) b'2 \tweak ledger-positions #'(6 8) d'' }
