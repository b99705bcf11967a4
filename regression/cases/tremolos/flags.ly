\version "2.24.0"
\header { texidoc = "Flags count as slashes, and the stem grows to hold both." }
{ \autoBeamOff f'8:32 e'':32 f'16:64 e'':64 r8 r2 }
