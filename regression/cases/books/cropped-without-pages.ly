\version "2.24.0"
\header { texidoc = "With print-pages off, only the cropped files are written." }
#(ly:set-option 'print-pages #f)
#(ly:set-option 'crop #t)
{ c'1 }
