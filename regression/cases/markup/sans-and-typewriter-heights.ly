\version "2.24.0"
\header {
  texidoc = "Sans-serif and typewriter letters have their own heights in each weight and shape, as
    the frames show, also with accents and in Cyrillic."
}
letters = \markup \override #'(box-padding . 0) \box { x g t Q ő Ž }
faces = \markup { \letters \bold \letters \italic \letters \bold \italic \letters }
\markup \fontsize #3 \sans \faces
\markup \fontsize #3 \typewriter \faces
\markup \sans \box { Ночь д }
