\version "2.24.0"
\header { texidoc = "A highlight that was never begun cannot end." }
{ c''1 \stopStaffHighlight c'' } % expect warning: highlight to end
