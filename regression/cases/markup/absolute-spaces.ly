\version "2.26.0"
\header { texidoc = "At a small staff size, the first gap, the side of the square and the gap in the column are each 30 points." }
#(set-global-staff-size 12)
\markup {
  \box \concat { \abs-hspace #30 \null } \hspace #2
  \box \with-dimensions #`(0 . ,(to-staff-space 30)) #`(0 . ,(to-staff-space 30)) \null
  \box \column { a \abs-vspace #30 b }
}
