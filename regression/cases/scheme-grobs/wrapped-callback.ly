\version "2.24.0"
\header { texidoc = "A callback wraps the built-in one: each rest is drawn twice, side by side." }
#(define (twice rest)
   (let ((one (ly:rest::print rest))) (ly:stencil-combine-at-edge one X RIGHT one 0.2)))
{ \override Rest.stencil = #twice r4 g' r8 a' r4 }
