\version "2.24.0"
\header { texidoc = "With strict beat beaming, a beamlet points into its own beat." }
{ \time 6/8 a'8. a'16 a' a' \set strictBeatBeaming = ##t a'8. a'16 a' a' }
