\version "2.24.0"
\header { texidoc = "A beamlet points to the note with which it shares its beat." }
{ g'8.[ g'16] g'16[ g'8.] g'16[ g'8 g'16] r4 | g'8[ g'16 g'8 g'16] r8 r2 }
