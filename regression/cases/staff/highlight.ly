\version "2.24.0"
\header { texidoc = "The second bar has a yellow ground, from bar line to bar line." }
{ f'1 \staffHighlight "yellow" a'2 c'' \stopStaffHighlight f''1 }
