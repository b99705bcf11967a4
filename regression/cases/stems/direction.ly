\version "2.24.0"
\header { texidoc = "Stems point down from the middle line upward, and up below it." }
{ g'4 a' b' c'' }
