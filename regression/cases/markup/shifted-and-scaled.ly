\version "2.24.0"
\header {
  texidoc = "Each command keeps to the size and the word space in force, at a small staff size and a
    large font size."
}
#(set-global-staff-size 17)
\markup \abs-fontsize #14 \column { \line { c d } e }
\markup \fontsize #3 \override #'(word-space . 1.5) \column {
  \line { a \translate-scaled #'(2 . 1) b \left-brace #30
          \beam #4 #0.5 #0.6 \beam #3 #-0.3 #0.4 \tied-lyric "ia~e" }
  \line { \note {4..} #UP \note {16} #DOWN \override #'(dots-direction . 1) \note {2.} #UP
          \override #'(flag-style . modern-straight-flag) { \note {8} #0.7 \note {32} #-0.7 }
          \override #'(style . triangle) { \note {4} #0.5 \note {4} #-0.5 } }
  \line { \rest {1.} \rest {2.} \rest {4.} \rest {16..} \rest {\breve}
          \override #'(multi-measure-rest . #t) { \rest {1*1} \rest {1*2} \rest {1*7} \rest {1*12} }
            }
  \line { \override #'(shorten-pair . (0.8 . 0.3)) \undertie "legato"
          \override #'(direction . -1) \tie "under" \tie "over" \overtie "again"
          \arrow-head #X #1 ##t \arrow-head #Y #-1 ##f \circle \translate #'(3 . 2) "o"
          \box \rotate #30 \translate #'(2 . 1) "turned" }
  \override #'(padding . 2) \table #'(-1 0 1) { a bb ccc dddd e ff }
  \box \table #'(1) { one two }
  \line { \box \concat { a \hspace #-0.5 b }
          \with-color #'(0.8 0.2 0.1) red \with-color "#0000ff" blue }
  \override #'(line-width . 40) \box \fill-with-pattern #1 #RIGHT . left right
}
