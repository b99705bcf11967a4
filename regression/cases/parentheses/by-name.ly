\version "2.24.0"
\header { texidoc = "Grobs without an event are named: here a breath mark and a clef." }
{ a'2 \parenthesize \breathe a'4 \parenthesize Staff.Clef \clef alto a' }
