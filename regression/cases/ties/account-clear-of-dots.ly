\version "2.24.0"
\header { texidoc = "A tie that starts beyond the dots is not charged for them." }
\paper { debug-tie-scoring = ##t ragged-right = ##t }
{ <e' a'>4.._~ q8 r4.. s1 }
