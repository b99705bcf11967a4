\version "2.24.0"
\header { texidoc = "A tuning may be written as a chord." }
\new TabStaff \with { stringTunings = \stringTuning <d a d'> } { <d a d'>2 <g b g'> }
