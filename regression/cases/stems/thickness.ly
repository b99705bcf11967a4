\version "2.24.0"
\header { texidoc = "A thick stem stays flush with the edge of its head." }
{ \override Stem.thickness = #4 f'2 e''4 <f' g'> }
