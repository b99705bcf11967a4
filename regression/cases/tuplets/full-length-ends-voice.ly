\version "2.24.0"
\header {
  texidoc = "A bracket that is to reach the next note stops before the bar line if its voice ends
there, though another voice goes on."
}
\new Staff <<
  \new Voice { \voiceOne \set tupletFullLength = ##t \set tupletFullLengthNote = ##t
    \tuplet 3/2 { c''4 d'' e'' } \tuplet 3/2 { c''4 d'' e'' } }
  \new Voice { \voiceTwo e'1 | fis'1 }
>>
