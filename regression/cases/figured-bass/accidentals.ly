\version "2.24.0"
\header { texidoc = "Accidentals stand before their figures, or alone for the third." }
\figures { <6+>2 <7-> <5!> <_+> <_-> <4++> <7--> }
