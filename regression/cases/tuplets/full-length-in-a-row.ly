\version "2.24.0"
\header {
  texidoc = "Full-length brackets end at the next note or bar line, also where tuplets follow each
    other, start with a grace, or change staff."
}
\new PianoStaff <<
  \new Staff = "up" {
    \set tupletFullLength = ##t \override TupletBracket.bracket-visibility = ##t
    \tuplet 3/2 4 { c''8 d'' e'' f'' g'' a'' } \tuplet 3/2 { \grace d''8 c''4 b' a' } |
    \set tupletFullLengthNote = ##t \tuplet 3/2 { g'2 a' b' } | \time 2/4 \tuplet 1/1 { c''4 c'' } |
    \tuplet 3/2 { e'4 \change Staff = "down" g \change Staff = "up" c' } | c'2
  }
  \new Staff = "down" { \clef bass s1*2 s2*3 }
>>
