\version "2.24.0"
\header {
  texidoc = "What stands where it cannot is an error at its place: a list among the scores, a
    variable named like a note or defined within a score, a property path of the wrong kind."
}
$(list 5) % expect error: bad expression type
first = { c'1 }
c = { d'1 } % expect error: means a note or a rest
\score {
  tune = { e'1 } % expect error: a variable cannot be defined within \score
  \new Staff \with { Stem.thickness = 3 } % expect error: is changed with \override
  \tune
}
% expect warning: zero-duration score % expect warning: adding a spacer rest
\score { } % expect error: Missing music in \score
wide = \indent % expect error: unknown escaped string
{ \set Score.Staff.fontSize = 1 } % expect error: bad context property path
