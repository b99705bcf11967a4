\version "2.24.0"
\header { texidoc = "Music for one pass appears only in that pass when unfolded." }
\unfoldRepeats \repeat volta 2 { f'2 \volta 1 a'2 \volta 2 \unfolded c''2 }
