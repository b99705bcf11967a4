\version "2.24.0"
\header { texidoc = "In a lower voice the ligature bracket goes under the notes." }
\new Staff << { \[ e''2 d'' \] } \\ { \[ g'2 f' \] } >>
