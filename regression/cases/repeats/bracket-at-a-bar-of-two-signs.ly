\version "2.24.0"
\header {
  texidoc = "A bracket ends over the line of a bar type of one's own, and not over its dots."
}
\defineBarLine ":|" #'(#t #f " |")
{
  \set Score.endRepeatBarType = ":|"
  \repeat volta 2 { g'1 \alternative { { a'1 } { b'1 } } } c''1
}
