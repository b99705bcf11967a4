\version "2.24.0"
\header { texidoc = "A grace note does not break the beam of the main notes." }
{ g'8 \grace b'16 a'8 b' c'' r2 }
