\version "2.24.0"
\header {
  texidoc = "Where pages are written as they come, as SVG is, one that cites a later page waits
    for its number, even if the reference is in a score within markup."
}
#(ly:set-option 'backend 'svg)
\paper { paper-height = 40 paper-width = 80 }
\markup \score { { c'1^\markup { to page \page-ref #'end "0" "?" } } }
\pageBreak
{ d'1^\markup \with-url "https://example.org" onward }
\pageBreak
\label #'end
{ e'1 }
