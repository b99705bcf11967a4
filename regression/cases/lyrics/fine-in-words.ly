\version "2.24.0"
\header { texidoc = "A \\fine among the words adds no second \"Fine\"." }
\repeat volta 2 { g'1 \volta 2 \fine \volta 1 { r2 a' } }
\addlyrics { \repeat volta 2 { rest \volta 2 \fine \volta 1 and } }
