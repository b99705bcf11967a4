\version "2.26.0"
\header { texidoc = "The middle note is small; the last is large again, like the first." }
{
  \set fontSize = 3 g'2
  \pushContextProperty fontSize \set fontSize = -4 g'
  \popContextProperty fontSize \contextPropertyCheck Voice.fontSize 3 g'
}
