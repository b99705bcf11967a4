\version "2.26.0"
\header { texidoc = "The middle note has two ledger lines more than it needs; its neighbours have just one." }
{ a''2 \tweak ledger-extra 4 a'' a''1 }
