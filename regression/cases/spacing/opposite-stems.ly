\version "2.24.0"
\header { texidoc = "Stems that face each other get more room, and those back to back less." }
{ a'4 c'' a' c'' e' g'' e' g'' }
