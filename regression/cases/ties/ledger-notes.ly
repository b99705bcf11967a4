\version "2.24.0"
\header { texidoc = "Ties between notes on ledger lines start beyond the heads." }
{ a2~ a c'''~ c''' }
