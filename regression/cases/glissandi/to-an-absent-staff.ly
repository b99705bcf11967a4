\version "2.24.0"
\header { texidoc = "Before the break, a glissando rises toward a staff that only the next system has." }
\layout { ragged-right = ##t }
\new Staff = "low" {
  \override Glissando.breakable = ##t
  \override Glissando.after-line-breaking = ##t
  e'2 g'\glissando \break
  << \new Staff = "high" \with { alignAboveContext = "low" } { s1 } { \change Staff = "high" a'1 } >>
}
