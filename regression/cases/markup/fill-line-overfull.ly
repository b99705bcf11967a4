\version "2.24.0"
\header { texidoc = "Words that do not fit their line overlap: the outer ones stay at its ends." }
\markup \override #'(line-width . 10) \fill-line { Andante molto cantabile }
