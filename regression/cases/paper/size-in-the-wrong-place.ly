\version "2.24.0"
\header { texidoc = "The size of the paper can be set only within a paper block." }
#(set-paper-size "a8") % expect warning: Must use #(set-paper-size
{ g'1 }
