\version "2.24.0"
\header { texidoc = "A ledger line is longer under a wider head." }
{ a1 a2 a4 a }
