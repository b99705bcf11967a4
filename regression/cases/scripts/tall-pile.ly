\version "2.24.0"
\header { texidoc = "Many signs on one note stand one above the other, by their priority." }
{ c''1^.^-^>^1^2^3^4^5\trill\turn\upbow\fermata^"dolce" }
% also write: musicxml
