\version "2.26.0"
\header { texidoc = "A stem rises on the left of each pair of semibreves, and of one alone; a long after that has a tail." }
\new PetrucciVoice { \[ d''1 c'' a' g' \] \[ f'\breve a'1 b' \] \[ c''1 a'\longa \] }
