\version "2.24.0"
\header { texidoc = "Stems that end between a line and a space take the mensural flag of the line." }
{ \override Flag.style = #'mensural \autoBeamOff c'32 d' e' f' e'' f'' }
