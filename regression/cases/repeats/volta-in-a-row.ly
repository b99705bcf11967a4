\version "2.24.0"
\header { texidoc = "Two repeats in a row share a double repeat sign." }
{ d'1 \repeat volta 2 { f'1 } \repeat volta 2 { a'1 } }
