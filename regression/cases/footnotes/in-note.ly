\version "2.24.0"
\header { texidoc = "An in-note is printed above its system instead of at the foot." }
\paper {
  #(set-paper-size "a7")
}
{
  g'1 \break
  \override Score.Footnote.footnote = ##f
  \footnote "*" #'(1 . 1) "* Breathe here." a'1
}
