\version "2.24.0"
\header {
  texidoc = "An exclamation mark forces a sign, and a question mark puts it in parentheses."
}
{ \key g \major fis'!4 fis'? g'! g'? }
