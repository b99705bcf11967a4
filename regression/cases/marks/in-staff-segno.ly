\version "2.24.0"
\header { texidoc = "\\inStaffSegno joins the sign with a repeat bar line." }
{ g'1 \inStaffSegno \repeat volta 2 { d''1 } }
