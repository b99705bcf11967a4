\version "2.24.0"
\header { texidoc = "One verse may have a syllable for each note of a slur." }
\relative { g'4( a) b2 }
\addlyrics { blue sky }
\addlyrics { \set ignoreMelismata = ##t sil -- ver moon }
