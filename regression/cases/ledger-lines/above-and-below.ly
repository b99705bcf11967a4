\version "2.24.0"
\header { texidoc = "Notes outside the staff get a ledger line for each line that they pass." }
{ d'4 c' b f g'' a'' b'' g''' }
