\version "2.24.0"
\header { texidoc = "Stems grow with their flags, and are shortened when forced against their side." }
notes = { c'8 g'16 b'32 d''64 a''128 a''128 e'''16 r8 r16 r2 }
{ \autoBeamOff \notes \stemUp \notes \stemDown \notes }
