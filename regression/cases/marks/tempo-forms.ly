\version "2.24.0"
\header { texidoc = "A tempo in words, in beats, and in both with a range." }
{ \tempo "Lento" g'1 a' \tempo 4. = 72 b' c'' \tempo "Vivo" 2 = 88 - 96 d'' e'' f'' }
