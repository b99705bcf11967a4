\version "2.24.0"
\header {
  texidoc = "A variable named like a note, one defined within a score and a grob property assigned
    in a context modification are errors that say how to mend them."
}
c = { d'1 } % expect error: means a note or a rest
\score {
  tune = { e'1 } % expect error: a variable cannot be defined within \score
  \new Staff \with { Stem.thickness = 3 } % expect error: is changed with \override
  \tune
}
% expect warning: zero-duration score % expect warning: adding a spacer rest
\score { } % expect error: Missing music in \score
{ \set Score.Staff.fontSize = 1 } % expect error: bad context property path
