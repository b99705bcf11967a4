\version "2.24.0"
\header { texidoc = "A tie shows its control points too." }
{ \override Tie.show-control-points = ##t d''2~ d'' }
