\version "2.24.0"
\header {
  texidoc = "A head whose ledger lines would reach absurdly far gets none, and a warning says so."
}
{ % expect warning: limit reached: no ledger lines
  a''1 \tweak ledger-extra #2000 \tweak color #red c'''1
}
