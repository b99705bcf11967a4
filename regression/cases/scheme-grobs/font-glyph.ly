\version "2.24.0"
\header { texidoc = "A callback takes a glyph from the grob's font: the rests are drawn as segni." }
#(define (segno-sign rest) (ly:font-get-glyph (ly:grob-default-font rest) "scripts.segno"))
{ \override Rest.stencil = #segno-sign a'4 r a' r }
