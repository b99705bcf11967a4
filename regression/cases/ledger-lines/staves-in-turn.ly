\version "2.24.0"
\header {
  texidoc = "Each stretch of a staff draws its ledger lines by its own lines and in its own
    colour, also while it is stopped."
}
{
  a2 c''' \stopStaff
  \override Staff.StaffSymbol.line-count = #3
  \override Staff.LedgerLineSpanner.color = #red \startStaff
  a2 c''' \stopStaff a2 c'''
  \override Staff.StaffSymbol.line-count = #7
  \override Staff.LedgerLineSpanner.color = #blue \startStaff
  f2 e'''
}
