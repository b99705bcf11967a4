\version "2.24.0"
\header { texidoc = "Whole and half rests off the staff get a ledger line." }
{ a''1\rest c'2\rest a''2\rest d''1\rest }
