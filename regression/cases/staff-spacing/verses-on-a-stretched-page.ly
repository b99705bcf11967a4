\version "2.24.0"
\header {
  texidoc = "Verses stay close to each other on a stretched page, and tall syllables keep a small
    gap between them."
}
\paper { paper-width = 80 paper-height = 110 indent = 0 ragged-last-bottom = ##f }
<<
  \new Staff { c''2 d'' \break e''2 f'' }
  \addlyrics { a a \markup \fontsize #6 gy a }
  \addlyrics { e e \markup \fontsize #6 Th e }
  \new Staff { e'2 f' g'2 a' }
>>
