\version "2.24.0"
\header { texidoc = "The three eighths after a dotted quarter in 3/4 need not look like 6/8." }
{ \time 3/4 g'4. a'8 b' c'' \set Timing.beamHalfMeasure = ##f g'4. a'8 b' c'' }
