\version "2.24.0"
\header {
  texidoc = "With uniform stretching, the room after bar lines and notes grows alike in a full
    line, but not that after the opening clef."
}
\paper { ragged-right = ##f line-width = 130\mm indent = 0 }
\new Score \with { \override SpacingSpanner.uniform-stretching = ##t }
{ g'4 a'8 b' c''2 | d''2 \clef bass c4 d | \break e1 | f2 g }
