\version "2.24.0"
\header {
  texidoc = "A hyphen that is kept at the start of a line has room there before its syllable."
}
\paper { indent = 0 ragged-right = ##t }
{ g'2 a' \break b'2 c'' \break d''2 c'' }
\addlyrics {
  \override LyricHyphen.length = 3
  the be -- ginning
  \override LyricHyphen.after-line-breaking = ##t
  un -- changing light
}
