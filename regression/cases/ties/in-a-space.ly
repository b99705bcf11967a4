\version "2.24.0"
\header { texidoc = "A short tie lies within one space of the staff." }
{ g'8~ g' a'~ a' c''~ c'' d''~ d'' }
