\version "2.26.0"
\header { texidoc = "A duration line goes on through a tied note, and up to a bar's rest." }
\new Voice \with { \consists Duration_line_engraver } { e'2\-~ e' f'1\- R1 }
