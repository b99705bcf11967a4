\version "2.24.0"
\header {
  texidoc = "Scripts pile up by their outlines, also when they are stretched, turned,
    drawn with a thick pen or transparent: each bar comes as near as those let it."
}
bar = \markup \filled-box #'(0 . 1) #'(0 . 0.4) #0
clef = \markup \musicglyph "clefs.F"
#(define (under sign shift) #{ c''1^#sign -\tweak X-offset #shift ^\bar #})
{
  \textLengthOn \override TextScript.outside-staff-horizontal-padding = 0.5
  #(under #{ \markup \scale #'(2 . 0.8) \clef #} 1.2)
  #(under #{ \markup \scale #'(1.5 . 1.5) \clef #} 2.7)
  #(under #{ \markup \rotate #50 \clef #} 2.5)
  #(under #{ \markup \path #0.8 #'((moveto 0 4) (curveto 3 4 3 1 5 0)) #} 3.5)
  #(under #{ \markup \path #0.8 #'((moveto 5 0) (lineto 0 3)) #} 3)
  #(under #{ \markup \transparent \fontsize #6 L #} 2)
}
