\version "2.24.0"
\header { texidoc = "Funk shapes turn round with the direction of the stem." }
{ \funkHeads c'4 d' e' f' c'' d'' e'' f'' }
