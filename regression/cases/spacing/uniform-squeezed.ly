\version "2.24.0"
\header {
  texidoc = "With uniform stretching, a crowded line shrinks the room after notes and bar lines
    alike, until things touch."
}
\paper { ragged-right = ##f line-width = 48\mm indent = 0 }
\layout {
  \context { \Score \override SpacingSpanner.uniform-stretching = ##t }
}
{ g'2 a' \noBreak b' c'' \noBreak d''1 \noBreak e''1 }
