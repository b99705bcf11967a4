\version "2.24.0"
\header { texidoc = "With debug-slur-scoring, each slur shows its charges, and why the next best lost." }
\paper { debug-slur-scoring = ##t ragged-right = ##f }
{ c'4( e' g' f') c''( e'' a'' f'') }
