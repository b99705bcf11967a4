\version "2.24.0"
\header { texidoc = "A staff that starts late has ledger lines from then on." }
{ \stopStaff b'1 \startStaff a2 c''' }
