\version "2.24.0"
\header { texidoc = "Grace notes get one small beam of their own." }
{ \grace { d''16 e'' f'' } e''2 \grace { g'32 a' } b'2 }
