\version "2.24.0"
\header { texidoc = "A tie that finds no note is warned of at its sign, but not at the very end." }
{
  g'2
  ~ % expect warning: unterminated tie
  a'2 b'1~
}
