\version "2.24.0"
\header { texidoc = "Rests and skips end an automatic beam." }
{ g'8 a' r b' c'' s d'' e'' }
