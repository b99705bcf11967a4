\version "2.24.0"
\header { texidoc = "A beam keeps clear of the flags of another voice." }
\new Staff <<
  { \voiceOne e''8[ e''] e''[ e''] g'[ g'] c''[ c''] }
  \\ { \autoBeamOff \stemUp s16 d''32 s s8 s16 c''64 s32. s8
    \stemDown s16 d'''32 s s8 s16 g'''16 s8 }
>>
