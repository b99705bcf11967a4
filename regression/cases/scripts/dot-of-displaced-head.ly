\version "2.24.0"
\header {
  texidoc = "A staccato on the stem's side moves to the stem, also from a displaced head. It is
    the origin of its sign that goes there."
}
{
  \stemUp <a' b'^.>4 <a'^. b'>
  \stemDown <c''_. d''> <c'' d''_.>
  \override Script.stencil = #(lambda (grob) (make-filled-box-stencil '(0 . 0.8) '(-0.2 . 0.2)))
  c''4_. \stemUp a'^. r2
}
