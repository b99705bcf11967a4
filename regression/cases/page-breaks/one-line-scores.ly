\version "2.24.0"
\header { texidoc = "Each score in one line is set as if on the only page, and so has no page number." }
\paper { page-breaking = #ly:one-line-auto-height-breaking }
{ g'2 b' d''1 }
{ c''2 a' fis'1 }
