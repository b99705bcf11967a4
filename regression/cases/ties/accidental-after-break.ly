\version "2.24.0"
\header { texidoc = "A tied note repeats its accidental only at the start of a line." }
{ fis'1~ fis'~ \break fis' }
