\version "2.24.0"
\header { texidoc = "The closing sign of Kievan notation." }
{ d'2 e' \bar "k" }
