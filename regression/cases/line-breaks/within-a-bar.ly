\version "2.24.0"
\header { texidoc = "A break may be forced within a bar." }
{ g'4 a' \break b' c'' }
