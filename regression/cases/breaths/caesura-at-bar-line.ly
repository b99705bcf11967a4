\version "2.24.0"
\header { texidoc = "A caesura can be a bar line with a script over it." }
{ \set Score.caesuraType = #'((bar-line . "||") (scripts . (fermata))) a'2 \caesura b' }
