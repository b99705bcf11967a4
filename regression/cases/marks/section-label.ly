\version "2.24.0"
\header { texidoc = "A section label starts at the left edge of its line." }
\paper { ragged-right = ##t }
{ \sectionLabel "Minuet" f'1 \section \break \sectionLabel "Trio" c''1 }
