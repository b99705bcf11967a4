\version "2.26.0"
\header { texidoc = "One edit of tags in markup reaches the music of a score within it." }
tune = \markup \score { { c'2 \tag #'full e' \tag #'short g' } \layout { indent = 0 } }
\markup { \tune \remove-with-tag #'full \tune \keep-with-tag #'full \tune }
