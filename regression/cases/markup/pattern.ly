\version "2.24.0"
\header { texidoc = "A markup is repeated across and upward." }
\markup { \pattern #4 #X #1 \sharp \pattern #3 #Y #0.2 o }
