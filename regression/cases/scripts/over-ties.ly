\version "2.24.0"
\header { texidoc = "A script clears the tie that leaves or reaches its note." }
{ g''2->~ g''-> }
