\version "2.24.0"
\header { texidoc = "The crown of a long tie keeps off the staff lines." }
{ g'1~ g' a'~ a' }
