\version "2.24.0"
\header { texidoc = "A finger glide can be a stub at either end or both, or a bow." }
glided = #(define-music-function (style) (symbol?) #{
  \override FingerGlideSpanner.style = #style c''2\glide-1 g''-1 #})
{ \glided #'stub-left \glided #'stub-right \glided #'stub-both \glided #'bow }
