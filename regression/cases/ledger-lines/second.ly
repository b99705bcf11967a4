\version "2.24.0"
\header { texidoc = "The ledger line of a second runs under both heads." }
{ <b c'>2 <a'' b''> <g a b>1 }
