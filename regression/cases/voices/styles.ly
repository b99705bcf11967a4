\version "2.24.0"
\header { texidoc = "Each voice style has its own head and colour, until the neutral style." }
{ \voiceOneStyle c''8 d'' \voiceTwoStyle c'' d'' \voiceThreeStyle c'' d'' \voiceFourStyle c'' d''
  \voiceNeutralStyle c'' d'' e''2. }
