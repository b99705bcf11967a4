\version "2.24.0"
\header { texidoc = "Words that end before their melody widen only the gap before the first note without a syllable." }
{ g'4 a' b' c'' d''2. c''4 } \addlyrics { A -- men }
