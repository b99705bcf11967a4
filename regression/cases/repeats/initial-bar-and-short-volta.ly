\version "2.26.0"
\header { texidoc = "The piece opens with a repeat sign, and the second bracket lasts for one bar." }
{
  \set Score.printInitialRepeatBar = ##t
  \repeat volta 2 { g'1 \alternative {
    { a'1 }
    { \once \override Score.VoltaBracket.musical-length = \musicLength 1 b'1 g' }
  } }
}
