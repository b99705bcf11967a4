\version "2.24.0"
\header { texidoc = "A tie does not reach across a rest." }
{
  a'4~ r a'2 % expect warning: unterminated tie
}
