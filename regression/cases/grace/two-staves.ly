\version "2.24.0"
\header { texidoc = "Runs of different lengths end together." }
<< \new Staff { c''2 \grace { d''16 e'' f'' } g''2 } \new Staff { e'2 \grace f'8 g'2 } >>
