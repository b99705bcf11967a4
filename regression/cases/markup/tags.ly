\version "2.26.0"
\header { texidoc = "The lines read: flute solo; oboe solo; first flute oboe solo; flute horn solo; flute oboe too solo." }
cue = \markup { \tag #'fl flute \tag #'ob oboe solo }
\markup \column {
  \keep-with-tag #'fl \cue
  \remove-with-tag #'fl \cue
  \push-to-tag #'fl first \cue
  \replace-with-tag #'ob horn \cue
  \append-to-tag #'ob too \line { \tag-list #'ob { flute oboe } solo }
}
