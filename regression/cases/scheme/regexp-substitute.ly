\version "2.24.0"
\header { texidoc = "string-regexp-substitute replaces every match: the note is labelled b-b." }
{ c'1^#(string-regexp-substitute "a+" "b" "a-aa") }
