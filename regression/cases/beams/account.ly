\version "2.24.0"
\header { texidoc = "With debug-beam-scoring, each beam shows its charges, and why the next best lost." }
\paper { debug-beam-scoring = ##t ragged-right = ##f }
{ c'8[ e'] s2. a''16[ f'' g'' c''] s2. }
