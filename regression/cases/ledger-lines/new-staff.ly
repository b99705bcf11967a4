\version "2.24.0"
\header { texidoc = "Ledger lines follow the lines of a staff that was restarted." }
{ e'2 f'' \stopStaff \override Staff.StaffSymbol.line-count = #3 \startStaff e'2 f'' }
