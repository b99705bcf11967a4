\version "2.24.0"
\header {
  texidoc = "Where full bars alternate with empty ones, the count of lines that divides the music
    most evenly is tried first, as the log shows."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { #(set-paper-size "a7landscape") paper-height = 150\mm }
full = { g'8 a' b' c'' d''16 c'' b' a' g'8 a' }
{ \full g'1 \full \full g'2 a' \full g'1 g'1 \full g'4 a' b' c'' \full \full g'1 g'2 a' \full }
{ g'1 g'1 \full \full \full g'2 a' g'1 \full g'4 a' b' c'' g'1 }
