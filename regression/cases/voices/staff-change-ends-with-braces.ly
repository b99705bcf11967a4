\version "2.24.0"
\header { texidoc = "After braces that opened in the staff and whose voice has left it, the music goes on in that staff." }
<<
  \new Staff = "up" { { \time 3/4 a'4 \change Staff = "down" \voiceOne c' } f' }
  \new Staff = "down" { \clef bass c2. }
>>
