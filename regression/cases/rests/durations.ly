\version "2.24.0"
\header { texidoc = "Every length of rest has its own sign." }
{ \cadenzaOn r\longa r\breve r1 r2 r4 r8 r16 r32 r64 r128 }
