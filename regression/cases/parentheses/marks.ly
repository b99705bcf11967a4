\version "2.24.0"
\header { texidoc = "Articulations and dynamics can be in parentheses." }
{ d''2-\parenthesize -> d''-\parenthesize \f }
