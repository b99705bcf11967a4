\version "2.24.0"
\header { texidoc = "On the middle line the stem takes its neutral direction." }
{ b'2 \override Stem.neutral-direction = #UP b'2 }
