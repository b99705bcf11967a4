\version "2.24.0"
\header { texidoc = "The number of a kneed tuplet stands at the beam only where the stems leave it room." }
\new PianoStaff << \new Staff = "up" { \time 3/4
  \tuplet 3/2 { c''8 \change Staff = "down" c \change Staff = "up" c'' }
  \tuplet 5/4 { c''16 \change Staff = "down" c e \change Staff = "up" c'' e'' }
  \tuplet 6/4 { \change Staff = "down" c16 \change Staff = "up" c'' \change Staff = "down" c
  \change Staff = "up" c'' \change Staff = "down" c \change Staff = "up" c'' } }
  \new Staff = "down" { \clef bass s2. } >>
