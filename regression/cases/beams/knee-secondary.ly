\version "2.24.0"
\header { texidoc = "In a knee the secondary beams keep to one side." }
{ g16[ d''' g d'''] d'''8[ g16 g] r2 }
