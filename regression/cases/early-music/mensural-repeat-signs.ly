\version "2.26.0"
\header { texidoc = "A mensural staff opens a repeat with a plain line, and ends it with a stroke for each pass." }
\new MensuralStaff { g'1 \repeat volta 3 { a' b' } c'' \fine }
