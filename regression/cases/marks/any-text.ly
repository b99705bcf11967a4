\version "2.24.0"
\header { texidoc = "A mark with a text of its own does not use up a letter." }
{ f'1 \mark \default g' \mark "Trio" a' \mark \default b' }
