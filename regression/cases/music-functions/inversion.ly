\version "2.24.0"
\header { texidoc = "The second bar mirrors the first around the middle line." }
line = { b'4 cis'' e'' f'' }
{ \line \inversion b' b' \line }
