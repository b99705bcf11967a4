\version "2.24.0"
\header {
  texidoc = "With outline-bookmarks off, the table of contents gives the PDF no bookmarks."
}
#(ly:set-option 'outline-bookmarks #f)
\markuplist \table-of-contents
{ \tocItem \markup Air c'1 }
