\version "2.24.0"
\header { texidoc = "Petrucci's heads have long, heavy stems." }
\new PetrucciVoice { \clef "petrucci-c3" a1 c'2 d'4 e' f'\breve r1 c'\longa \fine }
