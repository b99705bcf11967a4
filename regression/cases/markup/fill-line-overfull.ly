\version "2.24.0"
\header { texidoc = "Words that do not fit their line keep a word space between them." }
\markup \override #'(line-width . 10) \fill-line { Andante molto cantabile }
