\version "2.24.0"
\header { texidoc = "A rest that is moved off the staff has a ledger line." }
{ \override MultiMeasureRest.staff-position = -4 R1 \override MultiMeasureRest.staff-position = 6 R1 }
