\version "2.24.0"
\header {
  texidoc = "A message counts a tab up to the next stop of eight columns, wherever it starts."
}
{
  c'4  	| d'2. % expect warning: barcheck failed
}
