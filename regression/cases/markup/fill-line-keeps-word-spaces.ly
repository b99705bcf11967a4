\version "2.26.0"
\header { texidoc = "In 2.26 all words of a filled line keep a word space, and so lengthen it." }
\markup \override #'(line-width . 20) \column {
  \box \fill-line { "Allegro ma non" troppo }
  \box \fill-line { Andante molto cantabile }
}
