\version "2.24.0"
\header {
  texidoc = "The trill's pitch follows in parentheses, after any dots, with its accidental and
    ledger lines."
}
{ \pitchedTrill d''2.\startTrillSpan ees'' r4\stopTrillSpan \pitchedTrill g''2\startTrillSpan a''
  r\stopTrillSpan }
