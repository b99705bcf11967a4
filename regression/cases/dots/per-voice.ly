\version "2.24.0"
\header { texidoc = "With a dot column in each voice, the dots stay beside their own heads." }
\new Staff \with { \remove "Dot_column_engraver" } <<
  \new Voice \with { \consists "Dot_column_engraver" } { \voiceOne <e'' f''>2. r4 }
  \new Voice \with { \consists "Dot_column_engraver" } { \voiceTwo f'2. r4 }
>>
