\version "2.24.0"
\header { texidoc = "Words with and without descenders share a baseline above the staff." }
{ g'1^"arco" g'^"pizz." }
