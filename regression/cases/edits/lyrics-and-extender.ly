\version "2.24.0"
\header {
  texidoc = "An extender over a break ends at the syllable that now follows it."
}
\paper { ragged-right = ##t }
\relative { c''8 d e f g2 \break a2( g \break f) e \break d8 e f e d2 }
\addlyrics {
  Sing to me a song
  of __ long % before the edit: of -- ten
  a -- go and far off
}
