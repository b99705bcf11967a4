\version "2.24.0"
\header { texidoc = "With debug-tie-scoring, each tie shows its charges in red; the highest of a chord shows those of all." }
\paper { debug-tie-scoring = ##t ragged-right = ##f }
{ c'2~ c' <g' b' e''>~ q s1 s }
